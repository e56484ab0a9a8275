import { type Control, isConcealed, type NamedControls } from './controls';
import { get, query } from './native';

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

/**
 * The element that stands for a control on screen: itself, or for a concealed one, the nearest
 * thing that takes focus. Kits put that before it, or else after it, or one or two levels up.
 */
export function visibleControl(element: Control): HTMLElement | undefined {
  if (!isConcealed(element)) return element;
  let node: Element | null = element;
  for (let level = 0; level < 3 && node && get(node, 'localName') !== 'form'; level++) {
    const [near, previous] = lookAlong(node, 'previousElementSibling');
    const [after, next] = lookAlong(node, 'nextElementSibling');
    // What comes before another concealed control stands for that one.
    if (!next || !isConcealed(next as Control)) near.push(...after);
    const widget = near.find((other) => other.matches(WIDGET));
    // Among other fields, a plain button could be for anything.
    if (widget || previous || next) return widget;
    const plain = near.find((other) => other.tabIndex >= 0);
    if (plain) return plain;
    node = node.parentElement;
  }
}

/** The elements that stand for a field on screen. */
export function visibleControls({ elements }: NamedControls): HTMLElement[] {
  return elements.flatMap((element) => visibleControl(element) ?? []);
}
