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
  let key = path.map((segment) => toKey(String(segment))).join('.');
  while (!names.has(key) && key.includes('.')) key = key.slice(0, key.lastIndexOf('.'));
  return names.get(key) ?? dotted;
}

/** The first message for each field. A refused conversion goes before the schema's issues. */
export function toErrors(
  { refused, names }: Conversion,
  issues: readonly Issue[] | undefined,
  messages?: ConversionMessages,
): Record<string, string> {
  const errors = new Map<string, string>();
  for (const [name, [code, text]] of refused) {
    errors.set(name, wordRefusal(code, text, name, messages));
  }
  // A failure that lists no issue is a failure still.
  for (const { path, message } of issues?.length === 0 ? [{} as Issue] : (issues ?? [])) {
    const name = nameFor(path ?? [], names);
    if (!errors.has(name)) errors.set(name, message || wordRefusal('invalid', '', name, messages));
  }
  // Unlike assignment, this makes `__proto__` a key like any other.
  return Object.fromEntries(errors);
}
