import { convertValue, type Posted } from './convert-value';
import type { EntryAt, Expectation } from './expectation';
import { isIndex } from './names';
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
function chooseForValue(options: Expectation[], entries: Posted[]): Expectation {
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
 * The branch of a union that suits a group. One whose literals all fit goes before any other; then
 * the one that matches most of them, as a discriminator does; then the one that knows most keys.
 */
function chooseForGroup(options: Expectation[], keys: string[], entryAt: EntryAt): Expectation {
  const present = new Set(keys);
  return best(options, ({ kind, fields }) => {
    if (kind === 'array' && keys.every(isIndex)) return 0.5;
    if (kind !== 'object') return kind ? -Infinity : -1e9;
    let score = 0;
    let fails = false;
    for (const [key, field] of fields ?? []) {
      const expected = field();
      const mayLack = expected.optional || expected.hasDefault || expected.nullable;
      score += present.has(key) ? 1 : mayLack ? 0 : -0.001;
      if (!(expected.options ?? [expected]).every((option) => option.literals)) continue;
      const entry = entryAt(key, expected);
      if (fits(expected, entry)) score += 1000;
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
    forValue: (entries) => chooseForValue(options, entries),
    forGroup: (keys, entryAt) => chooseForGroup(options, keys, entryAt),
  };
  const union: Expectation = options.length === 1 ? { ...options[0] } : { options, choose };
  for (const mark of ['optional', 'nullable', 'hasDefault', 'needsKey'] as const) {
    union[mark] = branches.some((branch) => branch[mark]);
  }
  return union;
}

/** What two schemas want at once. A union on either side is multiplied out. */
export function intersectionOf(left: Expectation, right: Expectation): Expectation {
  if (left.options) return unionOf(left.options.map((option) => intersectionOf(option, right)));
  if (right.options) return intersectionOf(right, left);
  return {
    ...left,
    ...right,
    rest: right.rest ?? left.rest,
    optional: left.optional && right.optional,
    nullable: left.nullable && right.nullable,
    fields: new Map([...(left.fields ?? []), ...(right.fields ?? [])]),
    literalKeys: new Map([...(left.literalKeys ?? []), ...(right.literalKeys ?? [])]),
  };
}
