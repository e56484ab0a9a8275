import { type Entry, toEntries } from '../data/entries';
import { ancestorsOf, isFieldName, toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import { isPlain, same } from '../data/same';
import { toText } from '../data/text';
import { type Control, isCustom, isDisabled } from '../dom/controls';
import { amendUntilTaskEnds, isNumeric, readAmended, unambiguous } from '../dom/form-data';
import { isExactIn } from '../dom/format-date';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

declare const process: { env: { NODE_ENV?: string } };

/** Makes each `FormData` of the form hold what the form knows, and the page does not. */
export const formData: Feature = (form) => {
  const { fields, payload, attachment, settings } = form;
  /** What was read at the start of an attempt, and the state of the form that it holds for. */
  let early: [FormData, unknown[]] | undefined;
  /** The names that the page's own `formdata` listeners give. */
  let added: Set<string> | undefined;

  /** Whether the browser leaves out some control of a field that counts. */
  function isWithheld({ elements, isOff, countsDisabled }: Field): boolean | undefined {
    return !elements[0] || isOff || (countsDisabled && elements.some(isDisabled));
  }

  /** Whether a control's text says less than the record's value does. */
  function isCoarse(control: Control, held: unknown, text: RawValue): boolean {
    if (held instanceof Date) return !isExactIn(held, control);
    if (control.type === 'file') return held != null;
    return isPlain(held) && !same([held].flat().map(toText), [text].flat());
  }

  /** What a field posts, where that is not what its controls do. */
  function entriesOf(field: Field): Entry[] | undefined {
    const { name, value } = field;
    const [held] = payload.heldBy(field) ?? [];
    const isPosted = !isWithheld(field);
    if (isPosted && held === undefined) return;
    const control = (field.standIns ?? field).elements[0];
    const text = payload.textOf(field);
    // A script may have changed it since it was last read, and a custom element cannot be read now.
    if (isPosted && (isCustom(control as Control) || !same(field.source?.read(field), value)))
      return;
    if (!control || isCoarse(control, held, text))
      return toEntries(
        name,
        payload.heldBy(field) ? held : text,
        settings.config.resolver?.['~number'],
      );
    if (isPosted && same(text, value) && field.unseen !== true) return;
    const texts =
      payload.postedBy(field) ?? (control.type === 'radio' && !text ? [] : [text].flat());
    return texts.map((one) => [name, one]);
  }

  /** Whether a field lies in a group that the record has as `null`, and that nobody has filled in. */
  function isInNullGroup({ key }: Field): boolean {
    const { hooks } = form;
    return ancestorsOf(key).some(
      (above) => hooks.defaultOf?.(above) === null && hooks.unsent?.(above, true),
    );
  }

  function amend(data: FormData): void {
    // The button that was pressed speaks for its name.
    const pressed = form.submit.attempt?.button?.name;
    const { record, resolver } = settings.config;
    for (const field of fields.all()) {
      if (!field.source || field.isLeftOut || field.name === pressed) continue;
      let entries = record && !field.editedAt && isInNullGroup(field) ? [] : entriesOf(field);
      if (resolver?.['~number'] && isNumeric((field.standIns ?? field).elements[0])) {
        entries ??= data.getAll(field.name).map((text): Entry => [field.name, text]);
        entries = entries.map(([name, text]) => [name, unambiguous(text)]);
      }
      if (!entries) continue;
      const [only, second] = entries;
      // To delete is to search, and a value with no control has nothing there.
      const mayBeThere = field.elements[0] || field.handle;
      if (mayBeThere && only?.[0] === field.name && !second) data.set(...only);
      else {
        if (mayBeThere) data.delete(field.name);
        for (const entry of entries) data.append(...entry);
      }
    }
  }

  /** Notes the names that later listeners give, which no comparison could tell from the browser's own. */
  function watch(data: FormData, names: Set<string>): void {
    for (const method of ['append', 'set'] as const) {
      const native = data[method] as (...given: unknown[]) => void;
      const value = (...given: unknown[]): void => {
        names.add(given[0] as string);
        native.apply(data, given);
      };
      Object.defineProperty(data, method, { value });
    }
  }

  function read({ button }: Attempt): FormData {
    return readAmended(attachment.element as HTMLFormElement, button, amend);
  }

  const stateOf = ({ button }: Attempt): unknown[] => [
    button,
    form.values.clock,
    fields.all(),
    form.settle.revision,
    form.hooks.defaults?.(),
  ];

  return {
    hooks: {
      hear(event) {
        if (event.type !== 'formdata') return;
        const data = (event as FormDataEvent).formData;
        amend(data);
        if (added) watch(data, added);
      },

      attempt(attempt) {
        if (!settings.config.onSubmit) return;
        added = new Set();
        const data = read(attempt);
        const names = [...added].filter(
          (name) =>
            isFieldName(name) &&
            !fields.byKey.get(toKey(name))?.source &&
            name !== attempt.button?.name,
        );
        added = undefined;
        attempt.extras = names.map((name) => {
          const texts = data.getAll(name).map(toText);
          return [name, texts.length === 1 ? (texts[0] as string) : texts];
        });
        early = [data, stateOf(attempt)];
      },

      formDataOf(attempt) {
        const [data, state] = early ?? [];
        early = undefined;
        const stands = stateOf(attempt).every((part, index) => part === state?.[index]);
        return stands ? (data as FormData) : read(attempt);
      },

      detach() {
        early = undefined;
      },

      send() {
        // An app's own tests read a `FormData` in jsdom, and are owed the same one as in a browser.
        if (typeof process !== 'undefined' && process.env.NODE_ENV !== 'production') {
          amendUntilTaskEnds(attachment.element as HTMLFormElement, amend);
        }
      },
    },
  };
};
