// A form's controls shadow its own members: with <input name="reset">, `form.reset` is that input.
// Whatever may be a form is therefore reached through its prototype.

/** Reads a built-in property. */
export function get<T extends object, K extends keyof T>(node: T, key: K): T[K] {
  return Reflect.get(Object.getPrototypeOf(node), key, node);
}

/** Writes a built-in property. On a control, this also goes unseen by React's value tracker. */
export function set<T extends object, K extends keyof T>(node: T, key: K, value: T[K]): void {
  Reflect.set(Object.getPrototypeOf(node), key, value, node);
}

/** Calls a built-in method. */
export function call<Result = void>(node: Node, method: string, ...args: unknown[]): Result {
  return Object.getPrototypeOf(node)[method].apply(node, args);
}

/** The elements that match a selector, the node itself included. */
export function query(node: Node, selector: string): Element[] {
  if (!get(node as Element, 'querySelectorAll')) return [];
  const found = [...call<NodeListOf<Element>>(node, 'querySelectorAll', selector)];
  if (get(node, 'nodeType') === 1 && call<boolean>(node, 'matches', selector))
    found.push(node as Element);
  return found;
}

/** The document or shadow root that a form lives in. Outside of one, the form itself. */
export function rootOf(form: HTMLFormElement): Node {
  return get(form, 'isConnected') ? call<Node>(form, 'getRootNode') : form;
}

/** The window of an element, which in an iframe is not the global one. */
export function windowOf(element: Element): typeof globalThis {
  return get(element, 'ownerDocument').defaultView ?? globalThis;
}

/** The element that has the focus in a form's document or shadow root. */
export function focusedIn(form: HTMLFormElement | undefined): HTMLElement | null | undefined {
  return form && (get(rootOf(form) as Document, 'activeElement') as HTMLElement | null);
}
