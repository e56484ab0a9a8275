type Members = Record<string, unknown>;

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    Array.isArray(value) ||
    !prototype ||
    (!Object.getPrototypeOf(prototype) && !('$$typeof' in value))
  );
}

/**
 * Whether two values have equal content, so that one that is merely new on each render counts as
 * unchanged. Functions are compared by their source text.
 */
export function same(a: unknown, b: unknown, ancestors?: unknown[]): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== typeof b) return false;
  if (typeof a !== 'object') return String(a) === String(b);
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  if (ancestors?.includes(a)) return true;
  const plain = isPlain(a);
  if (plain !== isPlain(b as object) || (!plain && String(a) !== String(b))) return false;
  const keys = Object.keys(a);
  const path = [...(ancestors ?? []), a];
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        // React keeps its whole tree behind the underscored members of elements and DOM nodes.
        (!plain && key[0] === '_') ||
        (key in (b as object) && same((a as Members)[key], (b as Members)[key], path)),
    )
  );
}
