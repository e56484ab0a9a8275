/**
 * The one spelling of a field's name under which it is looked up: `a[0].b` and `a.0.b` both give
 * `a.0.b`, and `tags[]` gives `tags`.
 */
export function toKey(name: string): string {
  return name.includes('[')
    ? name.replace(/(.)\[\]$/, '$1').replace(/(?!^)\[([^[\]]+)\]/g, '.$1')
    : name;
}

/** False for a name that is ignored: none, one that could reach a prototype, or a framework's. */
export function isFieldName(name: string | null | undefined): name is string {
  // The key is tested, since `a[__pro]to__` spells no such segment and yet gives one.
  return (
    !!name && !/^(constructor$|prototype$|\$ACTION)|(^|[.[])__proto__($|[.[\]])/.test(toKey(name))
  );
}

/** Whether a path's segment is a list index. `007` is not: it would not survive as a number. */
export function isIndex(segment: string): boolean {
  return /^(0|[1-9]\d{0,8})$/.test(segment);
}

/** Whether `key` is `group` itself or lies beneath it. */
export function isWithin(key: string, group: string): boolean {
  return key === group || key.startsWith(`${group}.`);
}

/** The keys above a key: `a.b.c` gives `a` and `a.b`. */
export function ancestorsOf(key: string): string[] {
  const found: string[] = [];
  for (let end = key.indexOf('.', 1); end > 0; end = key.indexOf('.', end + 1)) {
    found.push(key.slice(0, end));
  }
  return found;
}

/** A key less its row numbers, which is the same for one field in every row. */
export function columnOf(key: string): string {
  return key.replace(/\b\d+\b/g, '');
}

/** Whether two keys are of the same field in different rows. */
export function differByRow(one: string, other: string): boolean {
  return one !== other && columnOf(one) === columnOf(other);
}
