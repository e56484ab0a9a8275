import { convertValue, type Posted } from './convert-value';
import type { Expectation } from './expectation';
import { Refusal } from './refusal';

function fits(expected: Expectation, entry: Posted | undefined): boolean {
  if (expected.options) return expected.options.some((option) => fits(option, entry));
  const value = convertValue(expected, entry);
  if (value === undefined || value instanceof Refusal) return false;
  return expected.literals?.includes(value) ?? true;
}

function best(options: Expectation[], score: (option: Expectation) => number): Expectation {
  const scores = options.map(score);
  return options[scores.indexOf(Math.max(...scores))] ?? {};
}

/** The branch of a union that suits a field's entries. Among equals, the schema's order decides. */
export function chooseForValue(options: Expectation[], entries: Posted[]): Expectation {
  const [entry] = entries;
  return best(options, (option) => {
    if (option.kind === 'array') return entries.length > 1 ? 5 : 2;
    if (option.kind === 'object') return -1;
    if (option.kind === 'file') return typeof entry === 'object' ? 4 : -1;
    // Where nothing fits, an open type goes before a literal, so that its refusal is heard.
    return fits(option, entry) ? (option.literals ? 4 : 3) : option.literals ? 0 : 1;
  });
}

/**
 * The branch of a union that suits a group: the one whose literals match, as a discriminator's
 * does, and then the one that knows most of the group's keys and misses fewest.
 */
export function chooseForGroup(
  options: Expectation[],
  keys: string[],
  isList: boolean,
  entryAt: (key: string, expected: Expectation) => Posted | undefined,
): Expectation {
  const present = new Set(keys);
  return best(options, ({ kind, fields }) => {
    if (kind !== 'object' && !(kind === 'array' && isList)) return -Infinity;
    let score = kind === 'array' ? 0.5 : 0;
    for (const [key, field] of fields ?? []) {
      const expected = field();
      const entry = entryAt(key, expected);
      const isTag = (expected.options ?? [expected]).every((option) => option.literals);
      const mayLack = expected.optional || expected.hasDefault || expected.nullable;
      if (isTag && !fits(expected, entry) && (entry || !mayLack)) {
        // A wrong single literal rules a branch out; a wrong enum may be just a mistake in it.
        score -= expected.literals?.length === 1 ? 1e6 : 1e3;
      }
      score += present.has(key) ? 1 : mayLack ? 0 : -0.001;
    }
    return score;
  });
}
