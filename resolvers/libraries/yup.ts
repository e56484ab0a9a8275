import { cached, containerOf, type Expectation, literalsOf } from '../../src/data/expectation';
import type { Issue } from '../../src/data/issues';
import { toKey } from '../../src/data/names';
import type { Library, Run, Verdict } from '../shared/adapter';

interface YupError {
  name?: string;
  message?: string;
  path?: string;
  inner?: YupError[];
}

interface YupTest {
  OPTIONS?: { name?: string; message?: unknown };
}

/** A Yup schema, or a wrapper that has only `validate`. */
export interface YupNode {
  __isYupSchema__?: boolean;
  type?: string;
  spec?: { optional?: boolean; nullable?: boolean; default?: unknown; types?: YupNode[] };
  fields?: Record<string, YupNode>;
  innerType?: YupNode;
  conditions?: unknown[];
  _whitelist?: Set<unknown>;
  /** An object's keys, each after those that its conditions read. */
  _nodes?: string[];
  /** The siblings that a schema's conditions read. */
  deps?: string[];
  tests?: YupTest[];
  internalTests?: { typeError?: YupTest };
  clone?: () => YupNode;
  getDefault?: () => unknown;
  validateSync?: (input: unknown, options: object) => unknown;
  resolve?: (options: { value: unknown; parent?: unknown }) => YupNode;
  asNestedTest?: unknown;
  _validate?: (
    input: unknown,
    options: object,
    onThrow: (error: unknown) => void,
    onDone: (errors: YupError[], value: unknown) => void,
  ) => void;
  validate: (input: unknown, options: object) => unknown;
}

function dependsOnData(schema: YupNode): boolean {
  return schema.type === 'lazy' || !!schema.conditions?.length;
}

/** What a schema says of a text, when only the tests of these names are left in it. */
function complaintOf(schema: YupNode, text: string, tests: RegExp): string | undefined {
  const copy = schema.clone?.() as YupNode;
  copy.tests = copy.tests?.filter((test) => tests.test(`${test.OPTIONS?.name}`));
  copy.conditions = [];
  try {
    copy.validateSync?.(text, { strict: true, disableStackTrace: true });
  } catch (error) {
    return (error as YupError).message;
  }
}

function hasOwnTypeError(schema: YupNode): boolean {
  const [own, usual] = [schema, new (schema.constructor as new () => YupNode)()].map(
    (one) => one.internalTests?.typeError?.OPTIONS?.message,
  );
  return own !== usual;
}

/** A condition reads its siblings as Yup would have them, with their defaults. */
function inspectMember(member: YupNode, fields: Record<string, YupNode>): Expectation {
  const expected = inspect(member);
  const { resolve } = expected;
  if (!resolve || !member.deps?.length) return expected;
  return {
    ...expected,
    resolve: (value, [parent]) => {
      const siblings = Object.create(parent ?? null);
      for (const [key = ''] of member.deps?.map((path) => path.split(/[.[]/)) ?? []) {
        if (siblings[key] === undefined && fields[key]?.spec?.default !== undefined) {
          siblings[key] = fields[key].getDefault?.();
        }
      }
      return resolve(value, [siblings]);
    },
  };
}

function inspectType(schema: YupNode): Expectation {
  const { type, spec, fields = {}, innerType } = schema;
  const marks = {
    optional: spec?.optional,
    nullable: spec?.nullable,
    hasDefault: spec?.default !== undefined,
    tests: schema.tests?.length || 1,
  };
  switch (type) {
    case 'string':
      return {
        ...marks,
        kind: type,
        // Strings are optional unless told otherwise, and an absent one would skip `min` and `oneOf`.
        keepsBlank: true,
        // `required` is left out: on a nullable string it is there to refuse the blank.
        refusesBlank: () => !!complaintOf(schema, '', /^(min|length|matches|uuid|datetime)$/),
      };
    case 'number':
    case 'boolean':
    case 'date':
      return {
        ...marks,
        kind: type,
        isWhole: schema.tests?.some((test) => test.OPTIONS?.name === 'integer'),
        ownMessage: (text) =>
          hasOwnTypeError(schema) ? complaintOf(schema, text, /^$/) : undefined,
      };
    case 'array':
      return { ...containerOf(type, inspect, [], innerType), ...marks };
    case 'tuple':
      return { ...containerOf('array', inspect, spec?.types), ...marks };
    case 'object': {
      // A condition reads its siblings, so they are converted first.
      const members = (schema._nodes ?? Object.keys(fields))
        .filter((key) => Object.hasOwn(fields, key))
        .map((key) => [key, fields[key] as YupNode] as const);
      // Yup makes up a missing object, unless it is given a default: `undefined` will do.
      const optional = !!spec && 'default' in spec;
      const object = containerOf(
        type,
        (member) => inspectMember(member, fields),
        Object.fromEntries(members),
      );
      // Yup throws on an unknown key such as `toString`: it takes the inherited method for a schema.
      return { ...object, ...marks, optional, ignores: (key) => key in Object.prototype };
    }
  }
  const choices = literalsOf([...(schema._whitelist ?? [])]);
  if (choices.kind !== 'string') return { ...choices, ...marks };
  // `mixed` takes '' for an answer, so where one is required a blank has to be absent.
  const isListed = !!choices.literals?.length;
  const mustAnswer = marks.nullable ? isListed : marks.optional === false;
  return { ...marks, refusesBlank: () => mustAnswer && !choices.literals?.includes('') };
}

const inspect: (schema: YupNode) => Expectation = cached((schema) => {
  if (!dependsOnData(schema)) return inspectType(schema);
  return {
    optional: true,
    resolve: (value, [parent]) => {
      try {
        return inspectType(schema.resolve?.({ value, parent }) ?? schema);
      } catch {
        // The app's function may not expect text. If it is at fault, it throws again in Yup's run.
        return inspectType(schema);
      }
    },
  };
});

/** Yup spells a path `jobs[0].title`, and a key with a dot in it `["email.0"]`. */
function toIssues(error: YupError): Issue[] {
  if (error.inner?.length) return error.inner.flatMap(toIssues);
  const path = (error.path ?? '').replace(/\["(.*?)"\]|^\[(\d+)\]/g, '.$1$2').replace(/^\./, '');
  return [{ message: error.message, path: [toKey(path)] }];
}

function toVerdict(error: unknown): Verdict {
  if ((error as YupError | undefined)?.name !== 'ValidationError') throw error;
  return { issues: toIssues(error as YupError) };
}

function validate(schema: YupNode, input: unknown, { context }: Run): Verdict | Promise<Verdict> {
  const options = { abortEarly: !!context.submission?.mustStopEarly?.(), disableStackTrace: true };
  const resolved = schema.asNestedTest ? schema.resolve?.({ value: input }) : undefined;
  if (!resolved?._validate) {
    return (async () => ({ value: await schema.validate(input, options) }))().catch(toVerdict);
  }
  // `validate` always waits, and `validateSync` abandons an async test that it has started. The
  // runner beneath both calls back at once unless a test returns a promise.
  let outcome: (() => Verdict) | undefined;
  let wake: ((value?: unknown) => void) | undefined;
  const settle = (answer: () => Verdict): void => {
    outcome ??= answer;
    wake?.();
  };
  resolved._validate(
    input,
    options,
    (error) => settle(() => toVerdict(error)),
    (errors, value) =>
      settle(() => (errors.length ? { issues: errors.flatMap(toIssues) } : { value })),
  );
  return (
    outcome?.() ??
    new Promise((resolve) => {
      wake = resolve;
    }).then(() => outcome?.() as Verdict)
  );
}

export const yup: Library<YupNode> = { inspect, validate };
