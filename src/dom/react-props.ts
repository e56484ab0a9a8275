import { type Control, isCheckable, isConcealed } from './controls';

type Props = Record<string, unknown>;

/**
 * The props that React last gave an element, or none. Nothing in the DOM itself tells a controlled
 * input from an uncontrolled one, or a function action from a URL.
 */
export function reactProps(element: Element): Props {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  return key ? ((element as unknown as Record<string, Props>)[key] ?? {}) : {};
}

/** Whether React holds a control's value, and so has to hear of a change to it. */
export function isControlled(element: Control): boolean {
  return reactProps(element)[isCheckable(element) ? 'checked' : 'value'] != null;
}

/**
 * Whether a control only mirrors a widget's state and does not listen for changes. Writing to it
 * would submit one value while the person sees another.
 */
export function isMirror(element: Control): boolean {
  if (!isConcealed(element)) return false;
  const props = reactProps(element);
  if (props.onChange) return false;
  if (element.type === 'hidden') return props.value != null;
  return isCheckable(element)
    ? !!props['aria-hidden']
    : (props.value ?? props.defaultValue) != null;
}
