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

/** The first message for each field. A refused conversion goes before the schema's issues. */
export function toErrors(
  { refused, names }: Conversion,
  issues: readonly Issue[] | undefined,
  messages?: ConversionMessages,
): Record<string, string> {
  // With no prototype while it is filled, `__proto__` and `toString` are keys like any other.
  const errors: Record<string, string> = Object.create(null);
  for (const [name, [code, text]] of refused) {
    errors[name] = wordRefusal(code, text, name, messages);
  }
  // A failure that lists no issue is a failure still.
  for (const { path, message } of issues?.length === 0 ? [{} as Issue] : (issues ?? [])) {
    const name = nameFor(path ?? [], names);
    errors[name] ??= message || wordRefusal('invalid', '', name, messages);
  }
  return Object.setPrototypeOf(errors, Object.prototype);
}
