import type { Expectation } from './expectation';
import { parseDate } from './parse-date';
import { parseNumber } from './parse-number';
import { Refusal } from './refusal';

/** One entry of a form, as a native POST carries it. */
export type Posted = string | File;

/**
 * Converts one entry, or the lack of one, to the single value that a schema wants. Gives
 * `undefined` for an absent value. `maybeBox` says that the text could be a ticked box's value.
 */
export function convertValue(
  { kind, literals, optional, hasDefault }: Expectation,
  entry: Posted | undefined,
  timeZone?: string,
  maybeBox?: boolean,
): unknown {
  if (!kind || literals?.includes(entry)) return entry;
  if (kind === 'boolean' && entry === undefined) return false;
  const typed = typeof entry === 'object' ? entry.name : (entry ?? '');
  if (kind === 'string') {
    // A choice that does not offer '' has not been made. Free text is blank, even against a default.
    const absent = literals ? !literals.includes('') : optional && !hasDefault;
    return typed || (absent ? undefined : '');
  }
  // Only full-width forms are folded: all of NFKC would read 10² as 102.
  const text = typed.trim().replace(/[！-～]/g, (character) => character.normalize('NFKC'));
  if (!text) return undefined;
  if (kind === 'number' || kind === 'bigint') return parseNumber(text, kind);
  if (kind === 'date') return parseDate(text, timeZone);
  if (kind !== 'boolean') return entry;
  if (/^(off|false|no|0)$/i.test(text)) return false;
  return maybeBox || /^(on|true|yes|1)$/i.test(text) || new Refusal('boolean');
}
