import { type Snapshots, useSnapshot } from './use-snapshot';

function track<T extends object>({ read, subscribe }: Snapshots<T>): Snapshots<T> {
  /** The members that have been read, and what each was when the object was last handed out. */
  const seen: Partial<T> = {};
  let handedOut: T | undefined;
  const handler: ProxyHandler<T> = {
    get(_, key) {
      const value = read()[key as keyof T];
      if (!(key in seen)) seen[key as keyof T] = value;
      return value;
    },
  };

  return {
    subscribe,
    read() {
      const now = read();
      for (const key in seen) {
        const current = now[key];
        if (Object.is(current, seen[key])) continue;
        seen[key] = current;
        handedOut = undefined;
      }
      handedOut ??= new Proxy(now, handler);
      return handedOut;
    },
  };
}

/**
 * Gives an object whose members are always current, and renders the component again, with a new
 * object, when one that has been read off it changes.
 */
export function useTracked<T extends object>(createSource: () => Snapshots<T>, deps: unknown[]): T {
  return useSnapshot(() => track(createSource()), deps);
}
