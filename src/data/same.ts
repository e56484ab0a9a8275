import { toText } from './text';

type Members = Record<string, unknown>;

/** A function may carry a print of what it was made from, as an adapter does of its schema. */
type Printed = { name: string; '~print'?: () => string };

/** Whether a value is a list or a plain object, and so nothing but its members. */
export function isPlain(value: unknown): value is Members {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    Array.isArray(value) ||
    !prototype ||
    (!Object.getPrototypeOf(prototype) && !('$$typeof' in value))
  );
}

/**
 * Whether two values have equal content, so that one that is merely new on each render counts as
 * unchanged. A function has no content that could be known: two of one name count as equal.
 */
export function same(a: unknown, b: unknown, seen?: Map<unknown, unknown[]>): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== typeof b) return false;
  if (typeof a === 'function') {
    const [one, other] = [a, b] as unknown as [Printed, Printed];
    return one.name === other.name && one['~print']?.() === other['~print']?.();
  }
  if (typeof a !== 'object') return false;
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  const pairs = seen ?? new Map();
  const met = pairs.get(a) ?? [];
  if (met.includes(b)) return true;
  pairs.set(a, [...met, b]);
  const plain = isPlain(a);
  if (plain !== isPlain(b)) return false;
  if (!plain) {
    // What a file holds cannot be seen from here.
    if ('arrayBuffer' in a || toText(a) !== toText(b)) return false;
    if ('entries' in a && Symbol.iterator in a && Symbol.iterator in (b as object)) {
      return same([...(a as Set<unknown>)], [...(b as Set<unknown>)], pairs);
    }
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        // React keeps its whole tree behind the underscored members of elements and DOM nodes.
        (!plain && key[0] === '_') ||
        (key in (b as object) && same((a as Members)[key], (b as Members)[key], pairs)),
    )
  );
}
