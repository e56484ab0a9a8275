import { toKey } from '../data/names';

type Listener = () => void;

export interface Notifier {
  /** Goes up with every change. */
  version: number;
  /** Records a change: to the field with this key, or to the form as a whole. */
  touch(key?: string): void;
  subscribe(listener: Listener, name?: string): () => void;
  /** Tells the listeners of what has changed since they were last told. */
  publish(): void;
}

/** Collects changes and tells only those who asked about them. */
export function createNotifier(): Notifier {
  const listeners = new Map<string | undefined, Set<Listener>>();
  const changed = new Set<string | undefined>();

  const notifier: Notifier = {
    version: 0,
    touch(key) {
      notifier.version++;
      changed.add(undefined);
      if (listeners.has(key)) changed.add(key);
    },
    subscribe(listener, name) {
      const key = name && toKey(name);
      const group = listeners.get(key) ?? new Set();
      listeners.set(key, group.add(listener));
      return () => {
        if (group.delete(listener) && !group.size) listeners.delete(key);
      };
    },
    publish() {
      for (const key of changed) {
        changed.delete(key);
        for (const listener of [...(listeners.get(key) ?? [])]) listener();
      }
    },
  };
  return notifier;
}
