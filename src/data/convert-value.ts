import type { Expectation, Notation, Posted } from './expectation';
import { parseDate } from './parse-date';
import { parseNumber } from './parse-number';
import { Refusal } from './refusal';

/** Unicode keeps each script's digits in a run that starts at zero. */
function toAsciiDigit(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) as number) - value - 1)))
    value++;
  return `${value % 10}`;
}

/**
 * Converts one entry, or the lack of one, to the single value that a schema wants. Gives
 * `undefined` for an absent value. `isTicked` is given where the text could be a box's value.
 */
export function convertValue(
  {
    kind,
    literals,
    optional,
    nullable,
    hasDefault,
    keepsBlank,
    refusesBlank,
    isWhole,
  }: Expectation,
  entry: Posted | undefined,
  { timeZone, separators }: Notation,
  isTicked?: (text: string) => boolean,
): unknown {
  if (literals?.includes(entry)) return entry;
  if (!kind || kind === 'file')
    return entry === '' && (kind || refusesBlank?.()) ? undefined : entry;
  if (kind === 'boolean' && entry === undefined) return false;
  const typed = typeof entry === 'object' ? entry.name : (entry ?? '');
  if (kind === 'string') {
    // A choice that does not offer '' has not been made. Free text is blank, even against a default.
    const absent = literals ? !literals.includes('') : optional && !hasDefault && !keepsBlank;
    return typed || (absent ? undefined : nullable && refusesBlank?.() ? null : '');
  }
  // Reading takes more than linear time, and this text may come from anyone.
  if (typed.length > 1000)
    return new Refusal(kind === 'number' || kind === 'bigint' ? 'largeNumber' : 'invalid');
  const text = typed
    .replace(/\p{DI}/gu, '')
    // Only full-width forms are folded: all of NFKC would read 10² as 102.
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, toAsciiDigit)
    .trim();
  if (!text) return keepsBlank ? entry : undefined;
  if (kind === 'number' || kind === 'bigint') return parseNumber(text, kind, isWhole, separators);
  if (kind === 'date') return parseDate(text, timeZone);
  if (kind !== 'boolean') return entry;
  if (/^(off|false|no|0)$/i.test(text)) return false;
  return isTicked?.(text) || /^(on|true|yes|1)$/i.test(text) || new Refusal('boolean');
}
