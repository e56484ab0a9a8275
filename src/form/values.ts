import { nest, valueAt } from '../data/nest';
import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import { type Control, isDisabled, isUnparsable } from '../dom/controls';
import { isPlain, readValue } from '../dom/read';
import type { FieldState } from './field';
import type { Notifier } from './notifier';
import { createRecord, type VersionedRecord } from './record';
import type { Value } from './types';

export interface Values {
  record: VersionedRecord<Value<RawValue>>;
  /** Reads a field's value from the DOM, and says whether it has changed. */
  read(field: FieldState): boolean;
  /** Reads what kind of field it is and whether it is disabled, and says whether that has changed. */
  readMarkup(field: FieldState): boolean;
}

/** Our copy of what the DOM holds. */
export function createValues(notifier: Notifier): Values {
  const record = createRecord<Value<RawValue>>();
  return {
    record,
    read(field) {
      if (!field.elements.length) return false;
      const first = field.elements[0] as Control;
      const value = field.plain ? first.value : readValue(field);
      // Two files may have the same name, and half a date is typed or deleted with no event.
      const unseen = field.plain ? undefined : first.files?.[0] || isUnparsable(first) || undefined;
      const changed = !same(value, field.value) || unseen !== field.unseen;
      field.unseen = unseen;
      if (changed) field.value = value;
      if (changed || !record.live.has(field.name)) {
        record.set(field.name, { name: field.name, value: field.value });
        notifier.touch(field.key);
      }
      return changed;
    },
    readMarkup(field) {
      field.plain = isPlain(field);
      const before = field.disabled;
      field.disabled = field.elements.length > 0 && field.elements.every(isDisabled);
      return before !== field.disabled;
    },
  };
}

/** A field's value, for code that is free to change it. */
export function copyValue({ value }: { value: RawValue }): RawValue {
  return typeof value === 'string' ? value : [...value];
}

/** The names and values that a submit carries: as in a native POST, none of a disabled field. */
export function submittedEntries(fields: Iterable<FieldState>): [string, RawValue][] {
  const entries: [string, RawValue][] = [];
  for (const field of fields) {
    if (field.elements.length && !field.disabled) entries.push([field.name, copyValue(field)]);
  }
  return entries;
}

/** Nests entries, with `[]` for each of `emptyLists`. */
export function nestEntries(
  entries: [string, RawValue][],
  emptyLists: string[],
): Record<string, unknown> {
  const nested = nest(entries);
  const missing = emptyLists.filter((key) => valueAt(nested, key) === undefined);
  return missing.length ? nest([...entries, ...missing.map((key) => [key, []] as const)]) : nested;
}
