import { isWithin, toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import { looksSecret } from '../data/secret-names';
import type { Received } from './received';

/** The values that may go back into a page: no files, no secrets, and nothing in `omit`. */
export function valuesToRefill(
  { values, files }: Received,
  omit: readonly string[] = [],
): Record<string, RawValue> {
  const omitted = omit.map(toKey);
  return Object.fromEntries(
    [...values].filter(
      ([name]) =>
        !files.has(name) &&
        !looksSecret(name) &&
        !omitted.some((group) => isWithin(toKey(name), group)),
    ),
  );
}
