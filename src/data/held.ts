import type { Expectation } from './expectation';

/**
 * Whether a value is a list or an object that is mere data, and no instance of a class. Unlike
 * its namesake in `same.ts` it goes by no key, since a client could send that to skip the conversion.
 */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== 'object') return false;
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** Whether a schema is to get a value of the app's own just as it is. */
export function suits(expected: Expectation, value: unknown): boolean {
  const { kind, options, literals, optional, hasDefault, nullable } = expected;
  if (value === null ? nullable : value === undefined && (optional || hasDefault)) return true;
  if (options) return options.some((option) => suits(option, value));
  if (!kind) return true;
  if (value instanceof Date) return kind === 'date';
  // An instance has no text, and a timestamp none that is a date. The schema may know what to do.
  if (typeof value === 'object') return !!value && !isPlain(value) && kind !== 'array';
  if (kind === 'date') return typeof value === 'number';
  return literals?.includes(value) ?? typeof value === kind;
}
