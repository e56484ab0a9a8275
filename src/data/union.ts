import { convertValue } from './convert-value';
import type { Deferred, EntryAt, Expectation, Held, Notation, Posted } from './expectation';
import { isPlain, suits } from './held';
import { isIndex } from './names';
import { Refusal } from './refusal';

/** 2 where the schema takes the app's own value as it is, 1 where an entry converts, else 0. */
function fitOf(
  expected: Expectation,
  entry: Posted | Held | undefined,
  notation: Notation = {},
): number {
  const { kind, options, literals, fields } = expected;
  const isHeld = Array.isArray(entry);
  if (isHeld && suits(expected, entry[0])) return 2;
  if (options) return Math.max(...options.map((option) => fitOf(option, entry, notation)));
  if (isHeld) return isPlain(entry[0]) ? Number(!!fields) : fitOf(expected, String(entry[0]));
  if (fields || (kind && (kind === 'file') !== (typeof entry === 'object'))) return 0;
  const value = convertValue(expected, entry, notation);
  return Number(literals?.includes(value) ?? !(value === undefined || value instanceof Refusal));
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
      const allFit = entries.every((entry) => fitOf(rest?.() ?? {}, entry, notation));
      return (entries.length > 1 ? 7 : 2) + Number(allFit);
    }
    if (fitOf(option, entries[0], notation)) return literals ? 6 : kind ? 5 : 4;
    // Where nothing fits, an open type goes before a literal, so that its refusal is heard.
    return Number(!literals && kind !== 'object' && kind !== 'file');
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
      const fit = fitOf(expected, entry);
      score += fit / 100;
      if (!fields.has(key)) continue;
      const mayLack = expected.optional || expected.hasDefault || expected.nullable;
      score += present.has(key) ? 1 : mayLack ? 0 : -0.001;
      if (!(expected.options ?? [expected]).every((option) => option.literals)) continue;
      if (fit) score += 1000;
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
  const union: Expectation =
    options.length === 1
      ? { ...options[0] }
      : {
          options,
          // The branch that is chosen gets the marks of the whole, so this is a method.
          forValue(entries, notation) {
            const { optional, nullable, hasDefault } = this;
            return {
              ...chooseForValue(options, entries, notation),
              optional,
              nullable,
              hasDefault,
            };
          },
          forGroup: (keys, entryAt) => chooseForGroup(options, keys, entryAt),
        };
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
