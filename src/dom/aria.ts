import { call, query, rootOf } from './native';

/** What the app itself wrote for an attribute. */
type Given = (element: Element, name: string) => unknown;

const INVALID = 'aria-invalid';
const DESCRIBED_BY = 'aria-describedby';

let lastId = 0;

function setAttribute(element: Element, name: string, value: string | null): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function splitIds(list: unknown): string[] {
  return (list as string | undefined)?.match(/\S+/g) ?? [];
}

/** Sets `aria-invalid` on a field's visible controls, and returns the way to take it back. */
export function markInvalid(visible: Element[], own: Element[], given: Given): () => void {
  const marked = visible.flatMap((element): [Element, string | null][] => {
    const before = element.getAttribute(INVALID);
    // An attribute that is there belongs to the app, except for the constant "false" of a widget.
    const isWidget = element.hasAttribute('role') || !own.includes(element);
    if (before && !(before === 'false' && isWidget)) return [];
    element.setAttribute(INVALID, 'true');
    return [[element, before]];
  });
  return () => {
    for (const [element, before] of marked) {
      if (String(given(element, INVALID)) !== 'true') setAttribute(element, INVALID, before);
    }
  };
}

export interface MessageLinks {
  /** Links or unlinks a message that came or went, or mends a control's `aria-describedby`. */
  update(element: Element): void;
  /** Works every link out again, after the controls changed. With no form, removes them all. */
  updateAll(form: HTMLFormElement | undefined): void;
}

/** Keeps each element marked `data-error-for` in the `aria-describedby` of its field. */
export function linkMessages(controlsOf: (name: string) => Element[], given: Given): MessageLinks {
  const links = new Map<Element, { id: string; controls: Element[] }>();
  /** The ids that we have added to each control. */
  const idsOf = new WeakMap<Element, Set<string>>();
  let form: HTMLFormElement | undefined;

  /** Puts our ids beside the app's, with one more or one fewer. */
  function describe(control: Element, add?: string, remove?: string): void {
    const ours = idsOf.get(control) ?? new Set();
    const listed = splitIds(call(control, 'getAttribute', DESCRIBED_BY));
    if (add && !listed.includes(add)) idsOf.set(control, ours.add(add));
    if (!ours.size) return;
    const ids = new Set([...listed, ...ours]);
    // The app may have come to name the same message itself.
    if (remove && ours.delete(remove) && !splitIds(given(control, DESCRIBED_BY)).includes(remove)) {
      ids.delete(remove);
    }
    setAttribute(control, DESCRIBED_BY, [...ids].join(' '));
  }

  function controlsFor(message: Element): Element[] {
    const name = call<string | null>(message, 'getAttribute', 'data-error-for');
    if (!name || !form || !call<boolean>(rootOf(form), 'contains', message)) return [];
    const controls = controlsOf(name);
    // Another form on the page may have a field of the same name.
    const home = message.closest('form');
    return !home || home === form || home === controls[0]?.closest('form') ? controls : [];
  }

  function update(element: Element): void {
    const old = links.get(element);
    const controls = controlsFor(element);
    links.delete(element);
    if (controls.length) {
      element.id ||= `rapid-form-error-${++lastId}`;
      links.set(element, { id: element.id, controls });
    }
    for (const control of old?.controls ?? []) {
      if (!controls.includes(control)) describe(control, undefined, old?.id);
    }
    for (const control of controls) describe(control, element.id);
    describe(element);
  }

  return {
    update,
    updateAll(attached) {
      form = attached;
      const present = form ? query(rootOf(form), '[data-error-for]') : [];
      for (const message of new Set([...links.keys(), ...present])) update(message);
    },
  };
}
