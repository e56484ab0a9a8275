/** One state of a record that somebody may hold. */
interface Version<T> {
  /** What has been overwritten between this version and the next. */
  undo: Map<string, T | undefined>;
  next?: Version<T>;
  read(): Record<string, T>;
}

export interface VersionedRecord<T> {
  readonly live: ReadonlyMap<string, T>;
  /** `undefined` deletes. */
  set(name: string, entry: T | undefined): void;
  /** A way to read the record as it is now, at any later time. The same one until it changes. */
  capture(): () => Record<string, T>;
}

/**
 * A record whose snapshots never change, yet whose writes cost the same at any size: a snapshot is
 * copied only if somebody reads it, by undoing the writes made since it was taken.
 */
export function createRecord<T>(): VersionedRecord<T> {
  const live = new Map<string, T>();
  let head: Version<T> | undefined;

  function write(target: Map<string, T>, name: string, entry: T | undefined): void {
    if (entry) target.set(name, entry);
    else target.delete(name);
  }

  function rebuild(from: Version<T>): Record<string, T> {
    const undos: Version<T>['undo'][] = [];
    for (let at: Version<T> | undefined = from; at?.undo.size; at = at.next) undos.push(at.undo);
    const copy = undos.length ? new Map(live) : live;
    for (const undo of undos.reverse()) for (const [name, entry] of undo) write(copy, name, entry);
    return Object.fromEntries(copy);
  }

  function createVersion(): Version<T> {
    let record: Record<string, T> | undefined;
    let self: Version<T> | undefined = {
      undo: new Map(),
      read() {
        record ??= rebuild(self as Version<T>);
        // A snapshot that is kept must not keep every later version alive.
        self = undefined;
        return record;
      },
    };
    return self;
  }

  return {
    live,
    set(name, entry) {
      const old = live.get(name);
      if (old === entry) return;
      if (head && !head.undo.has(name)) head.undo.set(name, old);
      write(live, name, entry);
    },
    capture() {
      if (!head || head.undo.size) {
        const next = createVersion();
        if (head) head.next = next;
        head = next;
      }
      return head.read;
    },
  };
}
