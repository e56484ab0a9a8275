import { Refusal } from './refusal';

// The whole part is plain digits, groups of three, or Indian groups (12,34,567). Plain digits are
// tried first, which makes a lone dot or comma a decimal mark.
const NUMBER =
  /^([+-]?)(?=[.,]?\d)(\d*|[1-9]\d{0,2}([.,' ])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}(?!,))(?:([.,])(\d*))?(e[+-]?\d+)?$/i;

/** Reads a number as people write one, wherever that has a single reading. */
export function parseNumber(text: string, kind: 'number' | 'bigint'): number | bigint | Refusal {
  // Reading a bigint takes more than linear time, and this text may come from anyone.
  if (text.length > 1000) return new Refusal('largeNumber');
  const plain = text.replace(/[−–]/g, '-').replace(/\s/g, ' ').replace(/’/g, "'");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return new Refusal('ambiguousNumber');
  const [, sign, grouped, separator, mark, fraction = '', exponent = ''] = NUMBER.exec(plain) ?? [];
  if (grouped === undefined || (mark && mark === separator)) return new Refusal('number');
  const whole = `${sign}0${grouped.replace(/\D/g, '')}`;
  if (kind === 'bigint') {
    return exponent || Number(fraction) ? new Refusal('wholeNumber') : BigInt(whole);
  }
  const number = Number(`${whole}.${fraction}${exponent}`);
  // Past 2^53 the digits that were typed would silently become others.
  return Number.isFinite(number) && Number.isSafeInteger(Number(whole))
    ? number
    : new Refusal('largeNumber');
}
