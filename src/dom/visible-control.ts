import { type Control, isConcealed, isSpare, type NamedControls } from './controls';
import { call, get, query } from './native';

export const EDITOR = '[contenteditable]:not([contenteditable=false])';
const WIDGET =
  'input,select,textarea,[contenteditable],[aria-haspopup],[aria-checked],[role=combobox],[role=slider]';

/**
 * What may take focus on one side of a node, nearest first, and the sibling that ends the search.
 * A named control is another field, and so is whatever is wrapped up with it.
 */
function lookAlong(
  node: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
): [found: Control[], end: Element | null] {
  const found: Control[] = [];
  let sibling = node[side];
  for (; sibling; sibling = sibling[side]) {
    const inside = query(sibling, `${WIDGET},button,[tabindex]`) as Control[];
    if (inside.some((other) => other.name)) break;
    // A part with no type, such as a slider's thumb, may be out of sight for its first render only.
    found.push(
      ...inside.filter(
        (other) => !other.type || !(isConcealed(other) || /submit|reset/.test(other.type)),
      ),
    );
  }
  return [found, sibling];
}

/** Whether a control comes first in its widget. An input that is hidden twice over and has no name opens such a one. */
function isLeading(node: Element | null | undefined): boolean | undefined {
  return (
    node?.previousElementSibling?.matches('[type=hidden][hidden]:not([name])') &&
    isConcealed(node as Control)
  );
}

/** Whether a control only serves an editor: it is a menu, in a toolbar, or wrapped up with the editor. */
function isTool(control: Element, editor: Element, carrier: Element): boolean {
  return (
    control !== editor &&
    (control.matches('[role=toolbar] *,[aria-haspopup=menu],[aria-haspopup=true]') ||
      partAround(editor, carrier).contains(control))
  );
}

/** The largest wrapper of an element that does not hold a widget's concealed control too. */
function partAround(element: Element, carrier: Element): Element {
  const parent = element.parentElement;
  return !parent || call<boolean>(parent, 'contains', carrier)
    ? element
    : partAround(parent, carrier);
}

/**
 * The element that stands for a control on screen: itself, or for a concealed one, the nearest
 * thing that takes focus. Kits put that before it, or else after it, or one or two levels up.
 */
export function visibleControl(element: Control): HTMLElement | undefined {
  if (!isConcealed(element)) return element;
  let node: Element | null = element;
  for (let level = 0; level < 3 && node && get(node, 'localName') !== 'form'; level++) {
    const [near, previous]: [Control[], (Element | null)?] = isLeading(node)
      ? [[]]
      : lookAlong(node, 'previousElementSibling');
    const [after, next] = lookAlong(node, 'nextElementSibling');
    if (isLeading(previous)) near.pop();
    // What comes before another concealed control stands for that one.
    if (isLeading(node) || !next || !isConcealed(next as Control)) near.push(...after);
    const editor = near.find((other) => other.matches(EDITOR));
    const widget = near.find(
      (other) => other.matches(WIDGET) && !(editor && isTool(other, editor, element)),
    );
    // Among other fields, a plain button could be for anything.
    if (widget || previous || next) return widget;
    const plain = near.find((other) => other.tabIndex >= 0);
    if (plain) return plain;
    node = node.parentElement;
  }
}

/** Whether an element is on the visible side of a concealed control, as a date's segments are. */
export function isPartOf(carrier: Control, element: Element): boolean {
  const visible = visibleControl(carrier);
  return !!visible && partAround(visible, carrier).contains(element);
}

/** The elements that stand for a field on screen. */
export function visibleControls({ elements }: NamedControls): HTMLElement[] {
  return elements.flatMap((element) => (!isSpare(element) && visibleControl(element)) || []);
}
