import { cached } from '../../src/data/expectation';
import type { Issue } from '../../src/data/issues';
import { ownProperty } from '../../src/data/nest';
import { andThen, type Run, type Verdict } from '../shared/adapter';
import type { ZodNode } from './zod-definition';
import { convertingAfter } from './zod-preprocess';
import { survey } from './zod-survey';

interface ZodIssue extends Issue {
  code?: string;
  /** A union's issues by branch. Zod 4's paths start at the union, and Zod 3's at the root. */
  errors?: ZodIssue[][];
  unionErrors?: { issues: ZodIssue[] }[];
}

interface ZodResult {
  success: boolean;
  data?: unknown;
  error?: { issues?: ZodIssue[]; errors?: ZodIssue[] };
}

/** A copy of a Zod 4 schema that takes a finished run as its input, and only words the issues. */
const wordingCopy = cached((internals: NonNullable<ZodNode['_zod']>): ZodNode => {
  const copy = new internals.constr(internals.def) as Required<ZodNode>;
  copy._zod.run = (payload) => payload.value;
  return copy;
});

function parse(schema: ZodNode, input: unknown, mayWait?: boolean): unknown {
  if (schema.safeParse && (!mayWait || !schema.safeParseAsync)) return schema.safeParse(input);
  // Trying `safeParse` first would start an async refinement twice. Zod 4's own runner returns a
  // promise only where it meets one, so refinements that do not wait still answer at once.
  const internals = schema._zod;
  return internals
    ? andThen(internals.run({ value: input, issues: [] }, { async: true }), (run) =>
        wordingCopy(internals).safeParse?.(run),
      )
    : schema.safeParseAsync?.(input);
}

/**
 * How far a union's branch is from the input. The conversion gave the nearest one every key that it
 * needs, so a missing key marks another branch, as a wrong tag does.
 */
function distance(branch: ZodIssue[], input: unknown): number {
  const foreign = branch.filter(({ code, path = [] }) => {
    const parent = path.slice(0, -1).map(String).reduce(ownProperty, input);
    return /_(literal|value)$/.test(`${code}`) || !(String(path.at(-1)) in Object(parent));
  });
  return branch.length + 1000 * foreign.length;
}

/** Replaces the one issue of a union of objects by those of its nearest branch, which name fields. */
function expandUnions(issues: ZodIssue[], input: unknown, base: PropertyKey[] = []): ZodIssue[] {
  // A long form that is still blank has an issue for each field, on every keystroke.
  if (!base.length && !issues.some(({ code }) => code === 'invalid_union')) return issues;
  return issues.flatMap((issue) => {
    const path = [...base, ...(issue.path ?? [])];
    const [nearest] = (issue.errors ?? issue.unionErrors?.map((error) => error.issues) ?? [])
      .map((branch) => expandUnions(branch, input, issue.errors && path))
      .filter((branch) => branch.some((inner) => (inner.path?.length ?? 0) > path.length))
      .sort((left, right) => distance(left, input) - distance(right, input));
    return nearest ?? { code: issue.code, message: issue.message, path };
  });
}

/** Parses once, and without a promise wherever that is safe. */
export function validateZod(schema: ZodNode, input: unknown, run: Run): Verdict | Promise<Verdict> {
  const { preprocesses, mayWait } = survey(schema);
  const start = (): unknown => parse(schema, input, mayWait);
  const answer = preprocesses[0] ? convertingAfter(preprocesses, run, start) : start();
  return andThen(answer as ZodResult | Promise<ZodResult>, (result) =>
    result.success
      ? { value: result.data }
      : { issues: expandUnions(result.error?.issues ?? result.error?.errors ?? [], input) },
  );
}
