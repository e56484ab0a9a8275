import type { Expectation, Parents } from '../data/expectation';
import { DEFAULT_ENTRIES } from '../data/limits';
import type { Received } from './received';
import { Unreadable } from './unreadable';

/** How far into a missing group its required values are looked for. A schema may be recursive. */
const DEPTH = 3;

/**
 * Yup and Joi pass a list's issues as the arguments of one call, which overflows Node's stack at
 * about 120,000. Beneath an async test nothing can catch that, and it ends the process.
 */
const MOST_ISSUES = 75_000;

interface IssueBounds {
  weigh: (expected: Expectation, parents: Parents, isMissing: boolean) => void;
  mustStopEarly: () => boolean;
}

/**
 * Bounds the issues that a schema can find in a submission. A missing value costs its sender
 * nothing, yet the schema makes an issue of each, so too many of them end the conversion.
 */
export function boundIssues({ limits, tree }: Received): IssueBounds {
  let missingLeft = Math.max(limits.entries, DEFAULT_ENTRIES);
  let issues = 0;

  /** How many values had to be sent here. A form sends none for an unticked box or an empty list. */
  function requiredIn(declared: Expectation, parents: Parents, depth: number): number {
    let expected = declared;
    while (expected.resolve) expected = expected.resolve(undefined, parents);
    const { kind, options, fields, optional, nullable, hasDefault, tests = 0 } = expected;
    issues += tests;
    if (optional || hasDefault || expected.hasFallback) return 0;
    if (nullable || kind === 'boolean' || kind === 'array') return tree ? 1 : 0;
    if (options?.length) return Math.min(...options.map((one) => requiredIn(one, parents, depth)));
    if (!fields?.size || !depth) return kind || optional === false ? 1 : 0;
    const within = [{}, ...parents];
    let sum = 0;
    for (const member of fields.values()) sum += requiredIn(member(), within, depth - 1);
    return sum;
  }

  return {
    weigh(expected, parents, isMissing) {
      // A form's missing group is made up unless it is a row, and its members are weighed in turn.
      const isMadeUp = !tree && expected.fields?.size && !Array.isArray(parents[0]);
      if (!isMissing || isMadeUp) issues += expected.tests ?? 0;
      else missingLeft -= requiredIn(expected, parents, DEPTH);
      if (missingLeft < 0) throw new Unreadable('Too many required values are missing');
    },
    mustStopEarly: () => issues > MOST_ISSUES,
  };
}
