// An app's values as a tree of lists and plain objects. Nothing here changes what it is given.

import { isFieldName, isIndex } from './names';
import { nest, ownProperty } from './nest';
import { identitiesIn, idOf } from './record-id';
import { isPlain, same } from './same';

type Branch = Record<string, unknown>;

/** Deeper than any form, and so the end of a walk through objects that contain themselves. */
const MOST_LEVELS = 32;

export function isObject(value: unknown): value is Branch {
  return isPlain(value) && !Array.isArray(value);
}

/** Nests values that are given by name: as an object, a `FormData` or a `URLSearchParams`. */
export function toTree(given: object): Branch {
  if (typeof (given as FormData).getAll !== 'function') return nest(Object.entries(given));
  const all = new Map<string, unknown[]>();
  for (const [name, value] of given as FormData) {
    if (!all.get(name)?.push(value)) all.set(name, [value]);
  }
  return nest([...all].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

/** Lays one tree over another. Objects are merged, and anything else, a list too, is replaced. */
export function merge(under: unknown, over: unknown, level = 0): unknown {
  if (over === undefined) return under;
  if (!isObject(under) || !isObject(over) || level > MOST_LEVELS) return over;
  const merged = Object.keys(over).map((key) => [
    key,
    merge(ownProperty(under, key), over[key], level + 1),
  ]);
  return { ...under, ...Object.fromEntries(merged) };
}

/** Joins two trees that both came of `base`. Where both have changed it, `theirs` wins. Rows are paired by `id`. */
export function rebaseOn(base: unknown, ours: unknown, theirs: unknown): unknown {
  if (ours === base) return theirs;
  if (same(base, theirs)) return ours;
  if (Array.isArray(base) && Array.isArray(ours) && Array.isArray(theirs)) {
    const ids = [base, ours, theirs].map(identitiesIn) as unknown[][];
    return (same(ids[0], ids[2]) ? ours : theirs).map((item) => {
      const [old, one, other] = [base, ours, theirs].map(
        (list, at) => list[ids[at]?.indexOf(idOf(item) ?? {}) as number],
      );
      return old && one && other ? rebaseOn(old, one, other) : item;
    });
  }
  if (!isObject(ours) || !isObject(theirs)) return theirs;
  return Object.fromEntries(
    Object.keys({ ...theirs, ...ours }).map((key) => [
      key,
      rebaseOn(ownProperty(base, key), ownProperty(ours, key), ownProperty(theirs, key)),
    ]),
  );
}

/** A tree with other values at these keys. Only the branches on the way to them are copied. */
export function withValues(tree: unknown, values: [key: string, value: unknown][]): Branch {
  const root: Branch = { ...(tree as Branch) };
  const copies = new Set<unknown>();
  for (const [key, value] of values) {
    const path = key.split('.');
    let parent = root;
    path.forEach((segment, depth) => {
      const old = ownProperty(parent, segment);
      const next = path[depth + 1];
      if (next === undefined) parent[segment] = value;
      else if (!copies.has(old)) {
        const isList = old ? Array.isArray(old) : isIndex(next);
        parent[segment] = isList
          ? [...((old || []) as [])]
          : { ...(Object(old) === old && (old as Branch)) };
        copies.add(parent[segment]);
      }
      parent = parent[segment] as Branch;
    });
  }
  return root;
}

/**
 * The values of a tree by dotted key. A list of single values is one leaf, and so is an instance, an
 * object that was met before or holds itself, and one whose keys no name could spell, unless its key `isOpen`.
 */
export function leavesOf(
  tree: unknown,
  isOpen: (key: string) => unknown = () => false,
): [key: string, value: unknown][] {
  const leaves: [string, unknown][] = [];
  const seen = new Set<unknown>([tree]);
  const open = new Set<unknown>();
  const isSegment = (key: string): boolean => !/^(__proto__)?$|[.[]/.test(key);
  /** Says whether it met an object that it is inside of. */
  const walk = (branch: object, above: string, level: number): boolean => {
    let isCircular = false;
    open.add(branch);
    for (const [segment, value] of Object.entries(branch)) {
      const key = above + segment;
      if (!isFieldName(key)) continue;
      const count = leaves.length;
      const mustSplit = isOpen(key);
      const isBranch =
        isPlain(value) &&
        !seen.has(value) &&
        level < MOST_LEVELS &&
        (Array.isArray(value)
          ? value.some(isPlain)
          : Object.keys(value)[0] && Object.keys(value).every(isSegment));
      let isLoop = open.has(value);
      if ((isBranch || mustSplit) && value && typeof value === 'object') {
        seen.add(value);
        isLoop = walk(value, `${key}.`, level + 1);
      }
      isCircular ||= isLoop;
      if (mustSplit || (isBranch && !isLoop)) continue;
      leaves.length = count;
      leaves.push([key, value]);
    }
    open.delete(branch);
    return isCircular;
  };
  walk(Object(tree), '', 0);
  return leaves;
}
