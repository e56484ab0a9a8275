import { type Control, isConcealed, isDisabled, type NamedControls } from './controls';
import { call, get, query } from './native';

const FOCUSABLE =
  'input,select,textarea,button[type=button],button[role],[tabindex],[contenteditable]';

function findIn(node: Element | null, own: Control): Control | undefined {
  const candidates = (node ? (query(node, FOCUSABLE) as Control[]) : []).filter(
    (other) => other !== own && !isConcealed(other),
  );
  // A named control is another field, and so is whatever stands with it.
  if (candidates.some((other) => other.name && other.name !== own.name)) return;
  return (
    candidates.find((other) =>
      other.matches('input,textarea,[aria-haspopup],[role=combobox],[role=slider],[aria-checked]'),
    ) ?? candidates.find((other) => other.tabIndex >= 0)
  );
}

/**
 * The element that stands for a control on screen: itself, or for a concealed one, the nearest
 * thing that takes focus. Kits put that just before or after it, or one or two levels up.
 */
export function visibleControl(element: Control): HTMLElement | undefined {
  if (!isConcealed(element)) return element;
  let node: Element | null = element;
  for (let level = 0; level < 3 && node && get(node, 'localName') !== 'form'; level++) {
    const found =
      findIn(node.previousElementSibling, element) ?? findIn(node.nextElementSibling, element);
    if (found) return found;
    node = node.parentElement;
  }
}

/** The elements that stand for a field on screen. */
export function visibleControls({ elements }: NamedControls): HTMLElement[] {
  return elements.flatMap((element) => visibleControl(element) ?? []);
}

/** Focuses the first of these controls that will take it, and says whether one did. */
export function focusFirst(elements: Control[]): boolean {
  // As with the Tab key, a radio group is entered at its chosen option.
  const chosen = elements.filter((element) => element.type === 'radio' && element.checked);
  return [...chosen, ...elements].some((element) => {
    const target = !isDisabled(element) && visibleControl(element);
    if (!target) return false;
    const root = call<Document>(target, 'getRootNode');
    const before = root.activeElement;
    target.focus();
    // A widget may hand the focus on to a part of itself.
    return root.activeElement === target || root.activeElement !== before;
  });
}
