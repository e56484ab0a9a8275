import { Refusal } from './refusal';

// The whole part is plain digits, groups of three, or Indian groups (12,34,567). Plain digits are
// tried first, which makes a lone dot or comma a decimal mark.
const NUMBER =
  /^([+-]?)(?=[.,]?\d)(\d*|[1-9]\d{0,2}([.,' ])\d{3}(?:\3\d{3})*|[1-9]\d?([,'])(?:\d\d\4)+\d{3}(?!\4))(?:([.,])(\d*))?(e[+-]?\d+)?$/i;

/** A locale's group separator and then its decimal mark. Throws a RangeError for a malformed tag. */
export function separatorsOf(locale: string): string {
  // Some locales group only from six digits on.
  return (111111.1).toLocaleString(locale, { numberingSystem: 'latn' }).replace(/\d/g, '');
}

/**
 * Reads a number as people write one. Only a lone dot or comma before three digits has two
 * readings, and there `separators` decide.
 */
export function parseNumber(
  text: string,
  kind: 'number' | 'bigint',
  isWhole?: boolean,
  separators?: string,
): number | bigint | Refusal {
  const plain = text
    .replace(/[‐-–−]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/[’٬]/g, "'");
  const lone = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(plain)?.[1];
  // A machine's dot is always a decimal point. A person's may not be, where no fraction is wanted.
  const isDoubtful = lone === ',' || (separators !== '' && (isWhole || kind === 'bigint'));
  if (lone && isDoubtful && !separators?.includes(lone)) {
    return new Refusal('ambiguousNumber');
  }
  const [, sign, grouped, separator, , mark, fraction = '', exponent = ''] =
    NUMBER.exec(
      lone && lone === separators?.[0] ? plain.replace(lone, '') : plain.replace('٫', '.'),
    ) ?? [];
  if (grouped === undefined || (mark && mark === separator)) return new Refusal('number');
  const whole = `${sign}0${grouped.replace(/\D/g, '')}`;
  if (kind === 'bigint')
    return exponent || Number(fraction) ? new Refusal('wholeNumber') : BigInt(whole);
  const number = Number(`${whole}.${fraction}${exponent}`);
  // Past 2^53 the digits that were typed may silently become others.
  return Number.isFinite(number) && `${Number(whole)}` === `${BigInt(whole)}`
    ? number
    : new Refusal('largeNumber');
}
