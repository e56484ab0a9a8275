import { useMemo, useSyncExternalStore } from 'react';

/** Something that a component reads, which gives the same value until it changes. */
export interface Snapshots<T> {
  read(): T;
  subscribe(listener: () => void): () => void;
}

let isDue = false;

/** Whether the render that is under way is one that a form has asked for. */
export function isEcho(): boolean {
  return isDue;
}

/** The one way in which our hooks have a component render again. */
export function useSnapshot<T>(create: () => Snapshots<T>, deps: unknown[]): T {
  const { read, subscribe } = useMemo((): Snapshots<T> => {
    const source = create();
    let last = source.read();
    return {
      subscribe: source.subscribe,
      read() {
        const now = source.read();
        if (!Object.is(now, last)) isDue = true;
        last = now;
        return now;
      },
    };
    // biome-ignore lint/correctness/useExhaustiveDependencies: the caller names them
  }, deps);
  const snapshot = useSyncExternalStore(subscribe, read, read);
  isDue = false;
  return snapshot;
}
