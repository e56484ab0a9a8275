import { objectsIn } from '../data/text';
import { type Control, isCheckable, isConcealed, isUnparsable } from '../dom/controls';
import { readValue } from '../dom/read';
import { writeFiles, writeValue } from '../dom/write';
import type { Field } from './contract/field';
import type { Form } from './contract/form';
import type { Host } from './contract/host';
import type { Sources } from './contract/parts';

/** Whether something other than the markup decides a field's value. */
export function isManaged(host: Host, { elements }: Field): boolean {
  return elements.some((element) => isConcealed(element) || host.isControlled(element));
}

/** What a field that held this value would have beside its text. */
export function unseenOf({ elements: [first] }: Field, value: unknown): unknown[] | undefined {
  return first && first.type !== 'file' ? undefined : objectsIn(value);
}

/** A kit may draw a box of its own over a transparent one, from what `onChange` has told it. */
function isDrawnOver(element: Control): boolean {
  return isCheckable(element) && getComputedStyle(element).opacity === '0';
}

/** The two places where a value can live. */
export function createSources(form: Form): Sources {
  const held = new WeakMap<Field, [value: unknown]>();
  return {
    page: {
      read: (field) => (field.isPlain ? (field.elements[0] as Control).value : readValue(field)),
      // Two files may have the same name, and half a date is typed or deleted with no event.
      readUnseen({ elements }) {
        const first = elements[0] as Control;
        if (first.type === 'file')
          return objectsIn(elements.flatMap((one) => [...(one.files ?? [])]));
        return (
          isUnparsable(first) ||
          (first.options?.[0] && !first.multiple && first.options.selectedIndex < 0) ||
          undefined
        );
      },
      write(field, value, cause) {
        const text = form.values.toText(field, value);
        const isOwned = isManaged(form.host, field) || field.elements.some(isDrawnOver);
        // Nothing can tell the owner of a radio group that none is chosen.
        const { elements } = field;
        const isRadio = elements[0]?.type === 'radio' && elements.some(form.host.isControlled);
        if (isRadio && !elements.some(({ value }) => value === text)) {
          if (elements.every(isConcealed)) form.hooks.miss?.(field);
          return;
        }
        // First, because the owner may render before the write has returned.
        if (isOwned) form.values.expect(field, cause);
        if (form.hooks.writeWidget?.(field, value, cause)) return;
        const loudly = isOwned || cause !== 'default';
        if (field.elements[0]?.type === 'file') writeFiles(field, objectsIn(value), loudly);
        else writeValue(field, text, loudly);
      },
    },
    memory: {
      read: (field) => form.values.toText(field, held.get(field)?.[0]),
      readUnseen: (field) => objectsIn(held.get(field)?.[0]),
      write(field, value) {
        held.set(field, [value]);
      },
      held: (field) => held.get(field) ?? [undefined],
    },
  };
}
