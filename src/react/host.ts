// All that is known of React's internals. It imports nothing of React's, so that `createForm` can
// use it on a form that React has rendered.
import { type Control, isCheckable, isChoice, isConcealed } from '../dom/controls';
import { asHeldBy } from '../dom/read';
import { writeValue } from '../dom/write';
import type { Host } from '../kernel/contract/host';

type Props = Record<string, unknown>;

declare interface Fiber {
  return?: Fiber;
  memoizedProps?: Props;
}

let propsKey = '';

/**
 * The props that React last gave an element, or none. Nothing in the DOM itself tells a controlled
 * input from an uncontrolled one, or a function action from a URL.
 */
function propsOf(element: Element): Props {
  if (!(propsKey in element)) {
    propsKey = Object.keys(element).find((name) => name.startsWith('__reactProps$')) ?? propsKey;
  }
  return (element as unknown as Record<string, Props>)[propsKey] ?? {};
}

function hasDrifted(control: Control): boolean {
  const { value } = propsOf(control);
  if (value == null || `${value}` === control.value) return false;
  if (isChoice(control) || isConcealed(control)) return false;
  // The browser may only have tidied what React gave it.
  return asHeldBy(control, value) !== control.value;
}

export const reactHost: Host = {
  hasDrifted,
  given: (element, name) => propsOf(element)[name],
  isControlled: (control) => propsOf(control)[isCheckable(control) ? 'checked' : 'value'] != null,

  isMirror(control) {
    if (!isConcealed(control)) return false;
    const props = propsOf(control);
    if (props.onChange) return false;
    if (control.type === 'hidden') return props.value != null;
    return isCheckable(control)
      ? !!props['aria-hidden'] || props.checked != null
      : (props.value ?? props.defaultValue) != null;
  },

  choiceOf(control) {
    let node = (control as unknown as Record<string, Fiber | undefined>)[
      propsKey.replace('Props', 'Fiber')
    ];
    for (let level = 0; level < 4; level++) {
      node = node?.return;
      const value = node?.memoizedProps?.value;
      if (typeof value === 'string') return value;
    }
    return '';
  },

  tellOwner(control) {
    if (!hasDrifted(control)) return;
    const { value } = control;
    // React's tracker may have seen the script's write, and would report no change.
    control.value = `${propsOf(control).value}`;
    writeValue({ name: '', elements: [control] }, value, true);
  },

  hasAction: (button, form) =>
    typeof ((button && propsOf(button).formAction) ?? (form && propsOf(form).action)) ===
    'function',

  // React cancels the event itself when it runs an action, so the end of the event does not tell.
  // What does is the answer that it got, at its root, when it asked whether the app had cancelled.
  watchAction(event) {
    let root: EventTarget | null | undefined;
    let isOver = false;
    let wasCancelled = false;
    Object.defineProperty(event, 'defaultPrevented', {
      configurable: true,
      get() {
        const isCancelled = Reflect.get(Object.getPrototypeOf(event), 'defaultPrevented', event);
        if (event.eventPhase === event.BUBBLING_PHASE && !root) {
          root = event.currentTarget;
          queueMicrotask(() => {
            isOver = true;
          });
        }
        if (!isOver && root === event.currentTarget) wasCancelled = isCancelled;
        return isCancelled;
      },
    });
    return () => !!root && !wasCancelled;
  },
};
