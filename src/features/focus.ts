import { focusFirst, inPageOrder } from '../dom/focus';
import { focusedIn } from '../dom/native';
import type { Feature } from '../kernel/contract/form';
import { visibleOf } from '../kernel/visible';

/** Moves the focus to what has to be fixed. */
export const focus: Feature = (form) => {
  const { fields, display } = form;
  /** Set while no field could take the focus: they may have been disabled, or not yet there. */
  let isWanted = false;
  /** What had the focus when the form was submitted, and loses it if the app disables it. */
  let origin: HTMLElement | null | undefined;

  /** What stands for each field on the page that fails, or lies in a group that does. */
  function targets(keys?: string[]): HTMLElement[][] {
    const failing = fields
      .within(keys)
      .filter((field) =>
        [field, ...fields.groupsOf(field)].some((one) => display.failures.has(one)),
      );
    const found = failing.map(visibleOf);
    // The page's own fields are in its order already.
    return failing.some(({ handle }) => handle)
      ? found.sort(([a], [b]) => inPageOrder(a, b))
      : found;
  }

  function request(wasInvalid?: boolean): void {
    if (form.submit.newest?.isQuiet) return;
    const failing = display.failures.size ? targets() : [];
    // A widget's visible control has no name either, but its field speaks for it.
    const unnamed =
      wasInvalid &&
      fields.invalidOthers().find((one) => !failing.some((marked) => marked.includes(one)));
    isWanted = form.settings.config.focusOnError !== false && display.failures.size > 0;
    for (const visible of isWanted ? failing : []) {
      if (unnamed && visible[0] && inPageOrder(unnamed, visible[0]) < 0) break;
      if (focusFirst(visible)) {
        isWanted = false;
        return;
      }
    }
    if (isWanted && focusedIn(form.attachment.element)?.matches('body') !== false) origin?.focus();
    if (!unnamed) return;
    // It has no name to keep an error under, so the browser says what is wrong.
    isWanted = false;
    unnamed.reportValidity?.();
  }

  function retry(): void {
    if (isWanted) request();
  }

  function cancel(): void {
    isWanted = false;
    origin = undefined;
  }

  return {
    hooks: {
      refuse: request,
      absorb: retry,
      attach: retry,
      gesture: cancel,
      reset: cancel,
      focusError: (keys) => targets(keys).some(focusFirst),
      send() {
        origin = focusedIn(form.attachment.element);
      },
    },
  };
};
