import { type Entry, toEntries } from '../data/entries';
import { isFieldName, toKey } from '../data/names';
import { isPlain, same } from '../data/same';
import { toText } from '../data/text';
import { isCustom, isDisabled } from '../dom/controls';
import { isExactIn } from '../dom/format-date';
import { windowOf } from '../dom/native';
import { readFormData } from '../dom/read';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

declare const process: { env: { NODE_ENV?: string } };

/** Makes each `FormData` of the form hold what the form knows, and the page does not. */
export const formData: Feature = (form) => {
  const { fields, payload, attachment, settings } = form;
  /** What was read at the start of an attempt, and the state of the form that it holds for. */
  let early: [FormData, unknown[]] | undefined;
  let amended: FormData | undefined;
  /** The names that the page's own `formdata` listeners give. */
  let added: Set<string> | undefined;

  /** What a field posts, where that is not what its controls do. */
  function entriesOf(field: Field): Entry[] | undefined {
    const { name, elements, value } = field;
    const [first] = elements;
    const isPosted =
      first &&
      !(field.isPlain
        ? field.isOff
        : elements.some(isDisabled) && (field.isOff || field.countsDisabled));
    const [held] = payload.heldBy(field) ?? [];
    if (
      isPosted &&
      (held === undefined || isCustom(first) || !same(field.source?.read(field), value))
    )
      return;
    const control = (field.standIns ?? field).elements[0];
    if (!control) return toEntries(name, payload.heldBy(field) ? held : payload.textOf(field));
    const text = payload.textOf(field);
    const isCoarse =
      held instanceof Date
        ? !isExactIn(held, control)
        : held != null &&
          form.payload.postedBy(field) === undefined &&
          isPlain(held) &&
          !same([held].flat().map(toText), [text].flat());
    if (isCoarse || (control.type === 'file' && held != null)) return toEntries(name, held);
    if (isPosted && same(text, value) && field.unseen !== true) return;
    const texts =
      payload.postedBy(field) ?? (control.type === 'radio' && !text ? [] : [text].flat());
    return texts.map((one) => [name, one]);
  }

  function amend(data: FormData): void {
    amended = data;
    // The button that was pressed speaks for its name.
    const pressed = form.submit.attempt?.button?.name;
    for (const field of fields.all()) {
      const entries =
        field.source && !field.isLeftOut && field.name !== pressed && entriesOf(field);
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
      Object.defineProperty(data, method, { value, configurable: true });
    }
  }

  function read({ button }: Attempt): FormData {
    const data = readFormData(attachment.element as HTMLFormElement, button);
    // jsdom fires no `formdata` event.
    if (data !== amended) amend(data);
    amended = undefined;
    return data;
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
        else amended = undefined;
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
        for (const method of ['append', 'set']) Reflect.deleteProperty(data, method);
        attempt.extras = names.map((name) => {
          const texts = data.getAll(name).map(toText);
          return [name, texts.length === 1 ? (texts[0] as string) : texts];
        });
        early = [data, stateOf(attempt)];
      },

      formDataOf(attempt) {
        const [data, state] = early ?? [];
        early = undefined;
        if (data && stateOf(attempt).every((part, index) => part === state?.[index])) return data;
        added = new Set();
        const fresh = read(attempt);
        added = undefined;
        for (const method of ['append', 'set']) Reflect.deleteProperty(fresh, method);
        return fresh;
      },

      detach() {
        early = undefined;
      },

      send() {
        // An app's own tests read a `FormData` in jsdom, and are owed the same one as in a browser.
        if (typeof process === 'undefined' || process.env.NODE_ENV === 'production') return;
        const { element } = attachment;
        if (!element || 'FormDataEvent' in windowOf(element)) return;
        const Native = globalThis.FormData;
        const Amending = new Proxy(Native, {
          construct(_, given: [HTMLFormElement?]) {
            const data = new Native(...given);
            if (given[0] === element && data !== amended) amend(data);
            return data;
          },
        });
        globalThis.FormData = Amending;
        queueMicrotask(() => {
          if (globalThis.FormData === Amending) globalThis.FormData = Native;
        });
      },
    },
  };
};
