import type { Expectation } from '../data/expectation';
import type { Source } from '../data/group-names';
import { DEFAULT_ARRAY_SLOTS, DEFAULT_ENTRIES } from '../data/limits';
import { toKey } from '../data/names';
import type { Received } from './received';

/** How far into a row its required values are looked for. A schema may be recursive. */
const ROW_DEPTH = 3;

/** Roughly what it takes to judge an item that is missing, where an unticked box takes 1. */
function costOf({ kind, options, fields, resolve }: Expectation): number {
  if (options) return Math.max(1, ...options.map(costOf));
  // Nothing is known yet of a row that depends on the data.
  if (resolve) return 50;
  return !kind || kind === 'boolean' ? 1 : 5 * (1 + (fields?.size ?? 0));
}

/** How many values a row has to be sent. A form sends none for an unticked box or an empty list. */
function requiredIn(expected: Expectation, isJson: boolean, depth = ROW_DEPTH): number {
  const { kind, options, fields, optional, nullable, hasDefault } = expected;
  // An optional row that is there needs its values like any other.
  if (depth < ROW_DEPTH && (optional || hasDefault || nullable)) {
    return isJson && !optional && !hasDefault ? 1 : 0;
  }
  if (options?.length) return Math.min(...options.map((one) => requiredIn(one, isJson, depth)));
  if (fields?.size && depth) {
    return [...fields.values()].reduce(
      (sum, member) => sum + requiredIn(member(), isJson, depth - 1),
      0,
    );
  }
  if (kind === 'boolean' || kind === 'array') return isJson ? 1 : 0;
  return (kind ? !optional : optional === false) ? 1 : 0;
}

/** The index of the row that a field is in, or -1 if its name does not say. */
function indexOfRow({ name, path }: Source): number {
  const row = toKey(name).slice(0, path === undefined ? undefined : -path.length - 1);
  return Number(/\.(\d+)$/.exec(`.${row}`)?.[1] ?? -1);
}

/**
 * Bounds what a submission's lists leave out by what was sent. A missing row or value costs its
 * sender nothing, yet the schema makes an error of each. Yup and Joi overflow the stack on too many,
 * and beneath an async test nothing can catch that. Errors are added to `errors`.
 */
export function boundGaps(
  { entryCount, limits, tree }: Received,
  errors: Record<string, string>,
): (gaps: number, list: Expectation, lastRow: Source[]) => boolean {
  let allowance = Math.max(limits.arraySlots, DEFAULT_ARRAY_SLOTS) / 20 + 20 * entryCount;
  let valuesLeft = Math.max(limits.entries, DEFAULT_ENTRIES) + entryCount;
  return (gaps, { rest }, [source]) => {
    if (!source) return true;
    const row = rest?.() ?? {};
    if (gaps) {
      allowance -= gaps * costOf(row);
      if (allowance < 0) {
        errors[source.name] = 'Too many rows before this one are missing';
        return false;
      }
    }
    valuesLeft -= (indexOfRow(source) + 1) * requiredIn(row, !!tree);
    if (valuesLeft < 0) errors[''] = 'Too many required values are missing';
    return valuesLeft >= 0;
  };
}
