import { isIndex, toKey } from '../data/names';

/**
 * What nesting these names would meet, with no schema to go by: the slots of all their lists, and
 * the names that are used both for a value and for a group.
 */
export function surveyNames(names: string[]): { slots: number; clashes: Set<string> } {
  // Once sorted, a group's members follow one another, so no tree of them has to be built.
  const nameByKey = new Map(names.map((name) => [`${toKey(name)}.`, name]));
  const clashes = new Set<string>();
  /** The length so far of the list at each depth of the last path. */
  const lengths: number[] = [];
  let last: string[] = [];
  let lastKey = '';
  let slots = 0;
  for (const key of [...nameByKey.keys()].sort()) {
    if (lastKey && key.startsWith(lastKey)) clashes.add(nameByKey.get(lastKey) as string);
    const path = key.slice(0, -1).split('.');
    let isSameParent = true;
    path.forEach((segment, depth) => {
      const known = isSameParent ? (lengths[depth] ?? 0) : 0;
      const length = depth && isIndex(segment) ? Math.max(known, Number(segment) + 1) : known;
      slots += length - known;
      lengths[depth] = length;
      isSameParent &&= segment === last[depth];
    });
    lengths.length = path.length;
    last = path;
    lastKey = key;
  }
  return { slots, clashes };
}
