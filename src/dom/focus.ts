import { type Control, isDisabled } from './controls';
import { call, query } from './native';
import { EDITOR } from './visible-control';

function tryFocus(target: HTMLElement): boolean {
  const root = call<Document>(target, 'getRootNode');
  const before = root.activeElement;
  target.focus();
  // A widget may hand the focus on to a part of itself.
  return root.activeElement === target || root.activeElement !== before;
}

/** Focuses the first of these elements that will take it, and says whether one did. */
export function focusFirst(targets: HTMLElement[]): boolean {
  // As with the Tab key, a radio group is entered at its chosen option.
  const chosen = targets.filter((target) =>
    target.matches?.('[type=radio]:checked,[role=radio][aria-checked=true]'),
  );
  return [...chosen, ...targets].some((target) => {
    // A kit's ref may give an object of its own, with a method for this.
    if (!target.nodeType) {
      target.focus?.();
      return !!target.focus;
    }
    if (isDisabled(target as Control)) return false;
    for (let details = target.closest('details'); details; ) {
      details.open = true;
      details = details.parentElement?.closest('details') ?? null;
    }
    const parts = query(target, 'input,select,textarea,button,[tabindex="0"]');
    // An editor comes before its toolbar.
    return ([target, ...query(target, EDITOR), ...parts] as HTMLElement[]).some(tryFocus);
  });
}

/** Sorts two elements as the page has them. What is not on the page goes last. */
export function inPageOrder(one: Element | undefined, other: Element | undefined): number {
  if (!one?.nodeType || !other?.nodeType) return +!one?.nodeType - +!other?.nodeType;
  return one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}
