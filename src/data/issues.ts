import type { AdapterContext } from './adapter-marks';
import type { Conversion } from './convert';
import { toKey } from './names';
import { type ConversionMessages, wordRefusal } from './refusal';

/** One complaint of a schema. */
export interface Issue {
  message?: string;
  path?: readonly PropertyKey[];
}

/** The field that an issue lies at or beneath, as the markup spells it; else its dotted path. */
function nameFor(path: readonly PropertyKey[], names: Map<string, string>): string {
  const dotted = path.map(String).join('.');
  let key = dotted.includes('[') ? path.map((step) => toKey(String(step))).join('.') : dotted;
  while (!names.has(key) && key.includes('.')) key = key.slice(0, key.lastIndexOf('.'));
  return names.get(key) ?? dotted;
}

/**
 * The first message for each field, once `onMessages` has been given them all. A refused field has
 * only its refusal, since the schema's issues there are about text that was never converted.
 */
export function toErrors(
  { refused, names }: Conversion,
  issues: readonly Issue[] | undefined,
  messages?: ConversionMessages,
  onMessages?: AdapterContext['onMessages'],
): Record<string, string> {
  // With no prototype while they are filled, `__proto__` and `toString` are keys like any other.
  const errors: Record<string, string> = Object.create(null);
  const all: Record<string, string[]> = Object.create(null);
  const add = (name: string, message: string): void => {
    errors[name] ??= message;
    if (onMessages) all[name] = [...new Set(all[name]).add(message)];
  };
  for (const [name, [code, text, ownMessage]] of refused) {
    add(name, wordRefusal(code, text, name, messages, ownMessage));
  }
  // A failure that lists no issue is a failure still.
  for (const { path, message } of issues?.length === 0 ? [{} as Issue] : (issues ?? [])) {
    const name = nameFor(path ?? [], names());
    if (!refused.has(name)) add(name, message || wordRefusal('invalid', '', name, messages));
  }
  onMessages?.(all);
  return Object.setPrototypeOf(errors, Object.prototype);
}
