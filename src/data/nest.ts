import { isFieldName, isIndex, toKey } from './names';

type Branch = Record<string, unknown>;

/** Reads an own property only, so that `toString` and `constructor` are names like any other. */
export function ownProperty(parent: unknown, segment: string): unknown {
  return parent && typeof parent === 'object' && Object.hasOwn(parent, segment)
    ? (parent as Branch)[segment]
    : undefined;
}

/** What a name has if it is nested, or may be no field's. */
const NOT_SIMPLE = /^$|[.[$]|proto|constructor/;

/** `Object.fromEntries` for names that are known to be fields', which is several times as fast. */
export function toFlat<Value>(entries: (readonly [string, Value])[]): Record<string, Value> {
  const flat: Record<string, Value> = {};
  for (const entry of entries) flat[entry[0]] = entry[1];
  return flat;
}

/**
 * Turns flat names into objects and lists. A name that does not fit what is already there, as
 * `a.b` after `a`, keeps its flat spelling at the top, so that no value is dropped. Numbers make a
 * list, except beneath a key that `isObjectAt` knows better.
 */
export function nest(
  given: Iterable<readonly [string, unknown]>,
  isObjectAt?: (key: string) => boolean,
): Branch {
  const entries = [...given];
  if (!entries.some((entry) => NOT_SIMPLE.test(entry[0]))) return toFlat(entries);
  const root: Branch = {};
  const branches = new Set<unknown>([root]);
  const displaced: [string, unknown][] = [];
  const all = new Map(entries);
  for (const [name, value] of all) {
    if (!isFieldName(name)) continue;
    if (!/[.[]/.test(name)) {
      root[name] = value;
      continue;
    }
    const path = toKey(name).split('.');
    let parent = root;
    // A plain name has no other spelling to fall back on, so it keeps its place whatever the order.
    const taken = path[0] !== name && all.has(path[0] as string);
    const fits =
      !taken &&
      path.every((segment, depth) => {
        if (!branches.has(parent) || (Array.isArray(parent) && !isIndex(segment))) return false;
        const next = path[depth + 1];
        if (next === undefined) {
          if (Object.hasOwn(parent, segment)) return false;
          parent[segment] = value;
        } else {
          if (!Object.hasOwn(parent, segment)) {
            parent[segment] =
              isIndex(next) && !isObjectAt?.(path.slice(0, depth + 1).join('.')) ? [] : {};
            branches.add(parent[segment]);
          }
          parent = parent[segment] as Branch;
        }
        return true;
      });
    if (!fits) displaced.push([name, value]);
  }
  return Object.assign(root, Object.fromEntries(displaced));
}

/** The value at a dotted key. A literal key such as `'email.0'` wins over nesting. */
export function valueAt(tree: unknown, key: string): unknown {
  return ownProperty(tree, key) ?? key.split('.').reduce(ownProperty, tree);
}
