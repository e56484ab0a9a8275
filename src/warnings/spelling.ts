/** Whether one text becomes the other by this many slips: a letter added, lost, changed or swapped. */
function isWithinSlips(one: string, other: string, slips: number): boolean {
  if (one === other) return true;
  if (!slips || Math.abs(one.length - other.length) > slips) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  const matchAfter = (ours: number, theirs: number): boolean =>
    isWithinSlips(one.slice(at + ours), other.slice(at + theirs), slips - 1);
  const isSwapped = one[at] === other[at + 1] && one[at + 1] === other[at];
  return (
    matchAfter(1, 0) || matchAfter(0, 1) || matchAfter(1, 1) || (isSwapped && matchAfter(2, 2))
  );
}

/** The first of these names of which `given` looks like a misspelling. */
export function findMeant(given: string, names: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const lessDigits = (name: string): string => name.replace(/\d/g, '');
  const folded = fold(given);
  // Short words are all close to each other, as `x` is to `y`, and `minPrice` to `maxPrice`.
  const { length } = folded.slice(folded.lastIndexOf('.') + 1);
  const slips = length < 3 ? 0 : length < 12 ? 1 : 2;
  for (const name of names) {
    // `address2` is the field after `address1`, and no slip.
    if (lessDigits(name) !== lessDigits(given) && isWithinSlips(folded, fold(name), slips)) {
      return name;
    }
  }
}
