/** A value as it would be written in code. Unlike JSON, it tells a date or a file from a string. */
export function print(value: unknown, indent = ''): string {
  if (value instanceof Date) return `Date(${value.toISOString().replace('T00:00:00.000Z', '')})`;
  if (value instanceof File) return `File(${value.name}, ${value.size} bytes)`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';

  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const inner = `${indent}  `;
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${key}: `) + print(item, inner),
  );
  const oneLine = open + items.join(', ') + close;
  if (oneLine.length <= 24) return oneLine;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}
