import { ancestorsOf, columnOf } from '../data/names';
import { looksSecret } from '../data/secret-names';
import { query } from '../dom/native';
import type { Failure, Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { visibleOf } from '../kernel/visible';

export interface Secrets extends Contribution {
  /** Whether what lies at this key is not to be shown. */
  isSecret(key: string): boolean;
  /** A failure in words. A message that is no text, or that quotes a secret, is left out. */
  explain(field: Field, failure: Failure): string;
}

const SECRET_INPUT =
  '[type=password i],[autocomplete*=password i],[autocomplete*=cc- i],[autocomplete*=one-time-code i]';

/** A shorter text turns up in other fields' messages by chance. */
const TELLING_LENGTH = 4;

/** Which values the panel hides. A password that was once concealed stays hidden while it is revealed. */
export const secrets: Feature<Secrets> = (form) => {
  const columns = new Set<string>();
  let marked: Field[] | undefined;

  function note(field: Field): void {
    const parts = [...(field.standIns ?? field).elements, ...visibleOf(field)];
    if (parts.some((part) => part.nodeType && query(part, SECRET_INPUT)[0])) {
      columns.add(columnOf(field.key));
    }
    marked = undefined;
  }

  function isSecret(key: string): boolean {
    return looksSecret(key) || [key, ...ancestorsOf(key)].some((one) => columns.has(columnOf(one)));
  }

  /** What a field holds, and what it held when its message was written. */
  function textsOf({ name, value }: Field): string[] {
    return [value, form.display.record.live.get(name)?.value ?? []].flat().map((one) => one.trim());
  }

  form.fields.all().forEach(note);
  return {
    hooks: { arrive: note, reconstrain: note, retarget: note },
    isSecret,

    explain(field, { code, message }) {
      if (typeof message !== 'string') return code;
      marked ??= form.fields.all().filter(({ key }) => isSecret(key));
      const quotes = (secret: Field): boolean =>
        textsOf(secret).some(
          (text) =>
            text.length >= (secret === field ? 1 : TELLING_LENGTH) && message.includes(text),
        );
      // The built-in messages never quote a value.
      return /schema|custom|server/.test(code) && marked.some(quotes)
        ? code
        : `${code}: ${message}`;
    },
  };
};
