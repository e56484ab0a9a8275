import type { Expectation } from '../data/expectation';
import type { Source } from '../data/group-names';
import { DEFAULT_ARRAY_SLOTS } from '../data/limits';
import type { Received } from './received';

/** Roughly what it takes to judge an item that is missing, where an unticked box takes 1. */
function costOf({ kind, options, fields, resolve }: Expectation): number {
  if (options) return Math.max(1, ...options.map(costOf));
  // Nothing is known yet of a row that depends on the data.
  if (resolve) return 50;
  return !kind || kind === 'boolean' ? 1 : 5 * (1 + (fields?.size ?? 0));
}

/**
 * Bounds the gaps in a submission's lists by what was sent. A missing row costs its sender nothing,
 * yet the schema has to judge it. Errors are added to `errors`.
 */
export function boundGaps(
  { entryCount, limits }: Received,
  errors: Record<string, string>,
): (gaps: number, list: Expectation, lastRow: Source[]) => boolean {
  let allowance = Math.max(limits.arraySlots, DEFAULT_ARRAY_SLOTS) / 20 + 20 * entryCount;
  return (gaps, { rest }, [source]) => {
    if (!source || !gaps) return true;
    allowance -= gaps * costOf(rest?.() ?? {});
    if (allowance < 0) errors[source.name] = 'Too many rows before this one are missing';
    return allowance >= 0;
  };
}
