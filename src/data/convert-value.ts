import type { Expectation } from './expectation';
import { parseDate } from './parse-date';
import { parseNumber } from './parse-number';
import { Refusal } from './refusal';

/** One entry of a form, as a native POST carries it. */
export type Posted = string | File;

/** How the people who fill in a form write times and numbers. */
export interface Notation {
  timeZone?: string;
  /** The locale's group separator and decimal mark. Empty where a machine wrote the text. */
  separators?: string;
}

/** Unicode keeps each script's digits in a run that starts at zero. */
function toAsciiDigit(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) as number) - value - 1)))
    value++;
  return `${value % 10}`;
}

/**
 * Converts one entry, or the lack of one, to the single value that a schema wants. Gives
 * `undefined` for an absent value. `maybeBox` says that the text could be a ticked box's value.
 */
export function convertValue(
  expected: Expectation,
  entry: Posted | undefined,
  { timeZone, separators }: Notation,
  maybeBox?: boolean,
): unknown {
  const { kind, literals, optional, nullable, hasDefault, keepsBlank, refusesBlank } = expected;
  if (literals?.includes(entry)) return entry;
  if (kind === 'boolean' && entry === undefined) return false;
  const typed = typeof entry === 'object' ? entry.name : (entry ?? '');
  if (!kind) return entry === '' && refusesBlank?.() ? undefined : entry;
  if (kind === 'string') {
    if (typed) return typed;
    // A choice that does not offer '' has not been made. Free text is blank, even against a default.
    if (literals ? !literals.includes('') : optional && !hasDefault && !keepsBlank)
      return undefined;
    return nullable && refusesBlank?.() ? null : '';
  }
  if (kind === 'file') return entry || undefined;
  // Reading takes more than linear time, and this text may come from anyone.
  if (typed.length > 1000) return new Refusal(/num|big/.test(kind) ? 'largeNumber' : 'invalid');
  const text = typed
    .replace(/\p{DI}/gu, '')
    // Only full-width forms are folded: all of NFKC would read 10² as 102.
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, toAsciiDigit)
    .trim();
  if (!text) return keepsBlank ? entry : undefined;
  if (kind === 'number' || kind === 'bigint') {
    const isBigint = kind === 'bigint';
    return parseNumber(
      text,
      isBigint,
      separators !== '' && (isBigint || expected.isWhole),
      separators,
    );
  }
  if (kind === 'date') return parseDate(text, timeZone);
  if (kind !== 'boolean') return entry;
  if (/^(off|false|no|0)$/i.test(text)) return false;
  // No box is given a value that says "no" or "nothing", but a script may well send one.
  const isTicked =
    maybeBox && !/^([nf]|n(ull|il|one?|an|ein|\/a)|un(defin|check)ed|[-+0.,]+)$/i.test(text);
  return isTicked || /^(on|true|yes|1)$/i.test(text) || new Refusal('boolean');
}
