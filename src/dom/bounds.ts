/** A value's place among its kind, which for ISO text is the first separator. */
type Rank = [whole: number, fraction: number, kind?: string];

function rank(text: string): Rank {
  const [, whole = text, kind, rest = ''] = /^(\d{4,}|\d\d(?=:))(-W|[-:])(\d.*)/.exec(text) ?? [];
  // Spaces may group a number's digits. A comma could as well be a decimal mark.
  const plain = whole.replace(/\s(?=\d{3}\b)/g, '');
  return [
    // The two readings differ for a blank, for `0x10` and for `1px`.
    +plain === Number.parseFloat(plain) ? +plain : Number.NaN,
    // As a fraction, 17:00 and 17:00:00 are equal.
    +`0.${rest.replace(/\D/g, '')}`,
    kind,
  ];
}

/**
 * Whether a text is below a bound (`side` -1) or above it (1), or is not of the bound's kind.
 * As with the attributes, what is no number, date or time is no bound.
 */
export function isBeyond(text: string, bound: unknown, side: number): boolean {
  const [whole, fraction, kind] = rank(text);
  const [boundWhole, boundFraction, boundKind] = rank(`${bound}`);
  const distance = whole === boundWhole ? fraction - boundFraction : whole - boundWhole;
  return (
    Number.isFinite(boundWhole) &&
    !(Number.isFinite(whole) && kind === boundKind && side * distance <= 0)
  );
}
