import { isFieldName, toKey } from '../data/names';
import { nest, valueAt } from '../data/nest';
import type { RawValue } from '../data/resolver';
import { isPlain, same } from '../data/same';
import { copyText, toText } from '../data/text';
import { asJudged } from '../dom/constraints';
import { isText } from '../dom/controls';
import { isLoneCheckbox } from '../dom/read';
import type { Field, Named } from './contract/field';
import type { Form } from './contract/form';
import type { Payload } from './contract/parts';

/** What a submit carries, and what the resolver is given to judge. */
export function createPayload(form: Form): Payload {
  const fieldAt = (name: string): Field | undefined => form.fields.byKey.get(toKey(name));

  function textOf(field: Field): RawValue {
    const { value } = field;
    const own = form.hooks.untouched?.(field)?.[0];
    // The record's value goes as it came, even if its control could not show it.
    if (own !== undefined) return form.values.toText(field, own);
    if (typeof value !== 'string') return copyText(value);
    return /\s/.test(value) ? asJudged(value, form.settings.entryOf(field)) : value;
  }

  /** The app's own value behind a field's text. A string of the app's is text like any other. */
  function heldBy(field: Field): [unknown] | undefined {
    const held = field.source?.held?.(field);
    return (
      form.hooks.untouched?.(field) ??
      (field.standIns || typeof held?.[0] === 'string' ? undefined : held)
    );
  }

  function postedBy(field: Field): (string | File)[] | undefined {
    const controls = field.standIns ?? field;
    const [first] = controls.elements;
    if (first?.type === 'file') return (field.unseen ?? []) as File[];
    if (first && isLoneCheckbox(controls)) return field.value === 'true' ? [first.value] : [];
  }

  /** As in a native POST, a disabled field sends nothing. Nor does a name that only has a rule. */
  function isSent(field: Field): boolean {
    const { source, isLeftOut, handle } = field;
    return (
      !!source && !isLeftOut && (!source.held || !!handle || source.held(field)?.[0] !== undefined)
    );
  }

  const payload: Payload = {
    isSent,
    textOf,
    heldBy,
    postedBy,

    entries({ button, extras = [] } = { button: undefined }, fields = form.fields.all()) {
      const entries: Named<RawValue>[] = [];
      for (const field of fields) {
        if (isSent(field)) entries.push([field.name, textOf(field)]);
      }
      if (isFieldName(button?.name)) {
        const shared = entries.find(([name]) => name === button.name);
        const field = fieldAt(button.name) as Field;
        if (!shared) entries.push([button.name, button.value]);
        else if (!field.elements[0]) shared[1] = button.value;
        else shared[1] = [postedBy(field)?.map(toText) ?? shared[1], button.value].flat();
      }
      return [...entries, ...extras];
    },

    nest(entries) {
      const isObjectAt = (key: string): boolean => {
        const given = form.hooks.defaultOf?.(key);
        return isPlain(given) && !Array.isArray(given);
      };
      const nested = nest(entries, isObjectAt);
      const missing = (form.hooks.lists?.('empty') ?? []).filter(
        (key) => valueAt(nested, key) === undefined,
      );
      return missing.length
        ? nest(
            [
              ...entries,
              ...missing.map(
                (key): Named => [key, form.hooks.unsent?.(key, true)?.[0] === null ? null : []],
              ),
            ],
            isObjectAt,
          )
        : nested;
    },

    toData(entries) {
      const held = new Map<string, Field>();
      for (const field of form.fields.all())
        if (field.source?.held && !field.standIns) held.set(field.name, field);
      const withHeld = ([name, text]: Named<RawValue>): Named => {
        const field = held.get(name);
        const own = field && same(text, textOf(field)) && heldBy(field);
        return [name, own ? own[0] : text];
      };
      return payload.nest(held.size ? entries.map(withHeld) : entries);
    },

    context: {
      posted(name) {
        const field = fieldAt(name);
        return field && !field.isPlain ? postedBy(field) : undefined;
      },
      held(name, text) {
        const field = fieldAt(name);
        const held = field && heldBy(field);
        return held && (text === undefined || same(text, textOf(field))) ? held : undefined;
      },
      isCanonical(name) {
        const field = fieldAt(name);
        const first = (field?.standIns ?? field)?.elements[0];
        return !!first && !isText(first);
      },
      unsent: (key, isGroup) => form.hooks.unsent?.(key, isGroup),
    },
  };
  return payload;
}
