import type { RawValue } from './resolver';

/** A field's value, for code that is free to change it. */
export function copyText(text: RawValue): RawValue {
  return typeof text === 'string' ? text : [...text];
}

/** Whether a field's value holds nothing but whitespace. */
export function isBlankText(text: RawValue): boolean {
  return ![text].flat().some((part) => part.trim());
}

/** By shape, since a file from an iframe is not of this realm. */
export function isFile(value: unknown): value is File {
  return Object.prototype.toString.call(value) === '[object File]';
}

/** The text of one of the app's single values. */
export function toText(value: unknown): string {
  if (isFile(value)) return value.name;
  return typeof (value as object | undefined)?.toString === 'function' ? String(value) : '';
}

/** The parts of a value, or of a list, that no text can stand for. */
export function objectsIn(value: unknown): unknown[] | undefined {
  const found = [value]
    .flat()
    .filter((part) => part && typeof part === 'object' && !(part instanceof Date));
  return found.length ? found : undefined;
}
