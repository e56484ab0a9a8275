import { call, get } from '../dom/native';
import { STYLES } from './styles';

const MARK = 'data-rapid-form-devtools';

/** Where a form's panel goes: outside the form, but in its dialog, since a modal one makes all else inert. */
export function homeOf(form: HTMLFormElement | undefined): HTMLElement {
  if (!form) return document.body;
  return call<HTMLElement | null>(form, 'closest', 'dialog') ?? get(form, 'ownerDocument').body;
}

/** How many panels each dock holds. */
const tenants = /* @__PURE__ */ new WeakMap<Element, number>();

/** The corner in which panels stand side by side, and the way to leave it. */
export function joinDock(home: HTMLElement): [dock: Element, leave: () => void] {
  const page = home.ownerDocument;
  const standing = [...home.children].find((child) => tenants.has(child));
  const dock = standing ?? home.appendChild(page.createElement('div'));
  if (!standing) {
    dock.setAttribute(MARK, '');
    dock.appendChild(page.createElement('style')).textContent = STYLES;
  }
  const count = (change: number): number => {
    const now = (tenants.get(dock) ?? 0) + change;
    tenants.set(dock, now);
    return now;
  };
  count(1);
  return [dock, () => void (count(-1) || dock.remove())];
}
