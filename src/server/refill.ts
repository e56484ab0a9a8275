import { isWithin, toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import type { Received } from './read-entries';

const SECRET_WORD = /^(pass|pwd|secret|token|otp|pin|card|cvv|cvc)(e?s)?$/i;
// These mark a secret even where a name runs its words together, as `newpassword` does.
const SECRET_PART = /passw(or)?d|passphrase|passcode|cardnum|creditcard|cvv|cvc/i;

function looksSecret(name: string): boolean {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return SECRET_PART.test(name) || words.some((word) => SECRET_WORD.test(word));
}

/** The values that may go back into a page: no files, no secrets, and nothing in `omit`. */
export function valuesToRefill(
  { values, files }: Received,
  omit: readonly string[] = [],
): Record<string, RawValue> {
  const omitted = omit.map(toKey);
  return Object.fromEntries(
    Object.entries(values).filter(
      ([name]) =>
        !files.has(name) &&
        !looksSecret(name) &&
        !omitted.some((group) => isWithin(toKey(name), group)),
    ),
  );
}
