import { convertValue, type Notation, type Posted } from './convert-value';
import type { Deferred, EntryAt, Expectation } from './expectation';
import { type Held, isPlain, suits } from './held';
import { isIndex } from './names';
import { Refusal } from './refusal';

function fits(
  expected: Expectation,
  entry: Posted | Held | undefined,
  notation: Notation = {},
): boolean {
  const { kind, options, literals } = expected;
  if (Array.isArray(entry) && suits(expected, entry[0])) return true;
  if (options) return options.some((option) => fits(option, entry, notation));
  if (Array.isArray(entry)) {
    return isPlain(entry[0]) ? !!expected.fields : fits(expected, `${entry[0]}`);
  }
  if (typeof entry === 'object' || kind === 'file')
    return typeof entry === 'object' && (kind ?? 'file') === 'file';
  const value = convertValue(expected, entry, notation);
  if (value === undefined || value instanceof Refusal || kind === 'object') return false;
  return literals?.includes(value) ?? true;
}

function best(options: Expectation[], score: (option: Expectation) => number): Expectation {
  const scores = options.map(score);
  return options[scores.indexOf(Math.max(...scores))] ?? {};
}

/** The branch of a union that suits a field's entries. Among equals, the schema's order decides. */
function chooseForValue(
  options: Expectation[],
  entries: Posted[],
  notation: Notation,
): Expectation {
  return best(options, (option) => {
    const { kind, literals, rest } = option;
    if (kind === 'array') {
      const allFit = entries.every((entry) => fits(rest?.() ?? {}, entry, notation));
      return (entries.length > 1 ? 7 : 2) + Number(allFit);
    }
    if (fits(option, entries[0], notation)) return literals ? 6 : kind ? 5 : 4;
    // Where nothing fits, an open type goes before a literal, so that its refusal is heard.
    return kind === 'object' || kind === 'file' ? -1 : literals ? 0 : 1;
  });
}

/**
 * The branch of a union that suits a group. One whose literals all fit goes before any other; then
 * the one that matches most of them, as a discriminator does; then the one that knows most keys;
 * then the one whose types fit best.
 */
function chooseForGroup(options: Expectation[], keys: string[], entryAt: EntryAt): Expectation {
  const present = new Set(keys);
  return best(options, ({ kind, fields, rest }) => {
    if (!fields || (kind === 'array' && !keys.every(isIndex))) return kind ? -Infinity : -1e9;
    let score = kind === 'array' ? 0.5 : 0;
    let fails = false;
    for (const key of new Set([...fields.keys(), ...keys])) {
      const expected = (fields.get(key) ?? rest)?.() ?? {};
      const entry = entryAt(key, expected);
      const isFit = fits(expected, entry);
      if (isFit) score += Array.isArray(entry) && suits(expected, entry[0]) ? 0.02 : 0.01;
      if (!fields.has(key)) continue;
      const mayLack = expected.optional || expected.hasDefault || expected.nullable;
      score += present.has(key) ? 1 : mayLack ? 0 : -0.001;
      if (!(expected.options ?? [expected]).every((option) => option.literals)) continue;
      if (isFit) score += 1000;
      else if (entry || !mayLack) {
        fails = true;
        if (entry) score -= 1000;
      }
    }
    return fails ? score - 1e8 : score;
  });
}

/** A union. Branches that allow only `null` or `undefined` become marks on the whole. */
export function unionOf(branches: Expectation[]): Expectation {
  const options = branches
    .flatMap((branch) => branch.options ?? branch)
    .filter((option) => option.literals?.length !== 0);
  const choose: Expectation['choose'] = {
    forValue: (entries, notation) => chooseForValue(options, entries, notation),
    forGroup: (keys, entryAt) => chooseForGroup(options, keys, entryAt),
  };
  const union: Expectation = options.length === 1 ? { ...options[0] } : { options, choose };
  for (const mark of ['optional', 'nullable', 'hasDefault', 'needsKey'] as const) {
    union[mark] = branches.some((branch) => branch[mark]);
  }
  return union;
}

function both(left?: Deferred, right?: Deferred): Deferred | undefined {
  return left && right ? () => intersectionOf(left(), right()) : (left ?? right);
}

/** What two schemas want at once. A union on either side is multiplied out. */
export function intersectionOf(left: Expectation, right: Expectation): Expectation {
  if (right.options && !left.options) return intersectionOf(right, left);
  const fields = new Map(left.fields);
  for (const [key, field] of right.fields ?? []) {
    fields.set(key, both(fields.get(key), field) as Deferred);
  }
  const merged: Expectation = left.options
    ? unionOf(left.options.map((option) => intersectionOf(option, right)))
    : {
        ...left,
        ...right,
        isWhole: left.isWhole || right.isWhole,
        literals: left.literals ?? right.literals,
        rest: both(left.rest, right.rest),
        fields: (left.fields ?? right.fields) && fields,
        literalKeys: new Map([...(left.literalKeys ?? []), ...(right.literalKeys ?? [])]),
      };
  for (const mark of ['optional', 'nullable', 'hasDefault'] as const) {
    merged[mark] = left[mark] && right[mark];
  }
  return merged;
}
