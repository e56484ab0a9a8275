import { useMemo, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';

/** Something whose members a component reads. */
export interface Source<T> {
  /** The members as they are now. */
  read(): T;
  subscribe(listener: () => void): () => void;
}

let isRenderDue = false;

/** Has React render at once, if a member that some component reads has changed. */
export function renderNow(): void {
  if (!isRenderDue) return;
  isRenderDue = false;
  flushSync(() => {});
}

/** Says that a component will render for a change that it does not read through `useTracked`. */
export function expectRender(isDue: boolean): void {
  isRenderDue = isDue;
}

function track<T extends object>({ read }: Source<T>): () => T {
  const seen = new Map<keyof T, unknown>();
  let handedOut: T | undefined;
  const handler: ProxyHandler<T> = {
    get(_, key) {
      const value = read()[key as keyof T];
      if (!seen.has(key as keyof T)) seen.set(key as keyof T, value);
      return value;
    },
  };

  return () => {
    const now = read();
    for (const [key, value] of seen) {
      const current = now[key];
      if (current === value) continue;
      seen.set(key, current);
      handedOut = undefined;
      isRenderDue = true;
    }
    handedOut ??= new Proxy(now, handler);
    return handedOut;
  };
}

/**
 * Gives an object whose members are always current, and renders the component again, with a new
 * object, when one that has been read off it changes.
 */
export function useTracked<T extends object>(createSource: () => Source<T>, deps: unknown[]): T {
  const [subscribe, getSnapshot] = useMemo(() => {
    const source = createSource();
    return [source.subscribe, track(source)] as const;
    // biome-ignore lint/correctness/useExhaustiveDependencies: the caller names them
  }, deps);
  const tracked = useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
  isRenderDue = false;
  return tracked;
}
