import { type Control, isCheckable, type NamedControls } from '../dom/controls';
import { copyControls } from '../dom/copy';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** React may give a kept field's control to the next field, with that one's name and attributes. */
export const reusedControls: Feature = ({ hooks, host }) => {
  const copies = new WeakMap<Field, NamedControls | undefined>();

  const isReused = ({ name, elements }: Field): boolean =>
    elements.some((element) => element.getAttribute('name') !== name);

  function remember(field: Field): void {
    if (hooks.keeps?.(field.key) && !isReused(field)) copies.set(field, copyControls(field));
  }

  /** An input that turns into a box, or into a hidden one, takes its text along as its markup. */
  function dropLeftover(element: Control, { value }: Field, was: Control | undefined): void {
    if (
      element.type !== was?.type &&
      (isCheckable(element) || element.type === 'hidden') &&
      element.defaultValue === value &&
      (host.given(element, 'value') ?? host.given(element, 'defaultValue')) === undefined
    )
      element.removeAttribute('value');
  }

  return {
    hooks: {
      copyOf(field) {
        const earlier = isReused(field) && copies.get(field)?.elements;
        if (!earlier) return copyControls(field);
        dropLeftover(field.elements[0] as Control, field, earlier[0]);
        return { name: field.name, elements: earlier };
      },

      arrive(field, _, isRenumbered) {
        if (!isRenumbered) remember(field);
      },
      reconstrain: remember,
    },
  };
};
