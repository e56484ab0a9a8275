import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** A widget is left when the person leaves the whole of it, its popup included. */
export const widgetBlur: Feature = (form) => {
  const { hooks } = form;
  /** The fields whose blur has been put off, each with the element that lost the focus. */
  const held = new Map<Field, Element>();
  /** Where the person last went, by the focus or the mouse. A click need not move the focus. */
  let spot: Element | null | undefined;
  let blurred: Element | undefined;
  let isPressed = false;

  function isStillIn(field: Field, origin: Element): boolean {
    const isOpen = origin.matches('[aria-expanded=true]');
    if (!spot) return isOpen;
    const popup = spot.closest(
      origin.matches('[aria-haspopup],[aria-expanded]')
        ? 'dialog,[role=dialog],[role=listbox],[role=menu]'
        : 'dialog,[role=dialog]',
    );
    return (
      (!!popup && !popup.contains(origin)) ||
      (isOpen && !spot.closest('form')) ||
      !!field.handle?.target?.contains?.(spot) ||
      hooks.widgetAt?.(spot) === field
    );
  }

  return {
    hooks: {
      hear(event) {
        const { type, relatedTarget } = event as FocusEvent;
        const target = event.target as Element;
        if (target.nodeType !== 1) return;
        if (type === 'blur' || type === 'focusout') {
          blurred = target;
          if (relatedTarget || !isPressed) spot = relatedTarget as Element | null;
        } else if (type === 'focusin') spot = target;
        else {
          isPressed = type === 'mousedown' || type === 'pointerdown';
          if (isPressed) spot = target;
        }
      },

      holdsBlur(field) {
        const origin = held.get(field) ?? blurred;
        held.delete(field);
        if (origin && isStillIn(field, origin)) held.set(field, origin);
        return held.has(field) || undefined;
      },

      idle() {
        blurred = undefined;
        // A popup that closes drops the focus for a moment, and a message could move a pressed button.
        if (!spot || isPressed) return;
        for (const [field, origin] of [...held]) {
          if (spot !== origin && !isStillIn(field, origin)) form.input.onEvent(field, 'blur')();
        }
        if (!held.size) spot = undefined;
      },

      leave: (field) => void held.delete(field),
      reset() {
        held.clear();
        spot = blurred = undefined;
      },
    },
  };
};
