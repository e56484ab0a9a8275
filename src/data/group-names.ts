import type { Held, Posted } from './expectation';

/** A field on its way down a schema. */
export interface Source {
  /** The name as the markup spells it. */
  name: string;
  /** The part of its dotted path that is still to be followed. None once it has arrived. */
  path?: string;
  /** Set for one item of a list-valued field. */
  item?: Posted;
  /** Set for a member of the app's own list or object. */
  held?: Held;
}

/** Splits fields by the next segment of their paths, or by a schema's longer literal key. */
export function groupNames(
  sources: Source[],
  literalKeys?: Map<string, string>,
): Map<string, Source[]> {
  const groups = new Map<string, Source[]>();
  for (const { name, path = '' } of sources) {
    const dot = path.indexOf('.');
    let head = literalKeys?.size || dot < 0 ? path : path.slice(0, dot);
    while (head.includes('.') && !literalKeys?.has(head)) {
      head = head.slice(0, head.lastIndexOf('.'));
    }
    const key = literalKeys?.get(head) ?? head;
    const source = { name, path: head === path ? undefined : path.slice(head.length + 1) };
    if (!groups.get(key)?.push(source)) groups.set(key, [source]);
  }
  return groups;
}
