import { cached, containerOf, type Expectation, literalsOf } from '../../src/data/expectation';
import type { Issue } from '../../src/data/issues';
import { toKey } from '../../src/data/names';
import type { Library, Verdict } from '../shared/adapter';

interface YupError {
  name?: string;
  message?: string;
  path?: string;
  inner?: YupError[];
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

function inspectType(schema: YupNode): Expectation {
  const { type, spec, fields = {}, innerType } = schema;
  const marks = {
    optional: spec?.optional,
    nullable: spec?.nullable,
    hasDefault: spec?.default !== undefined,
  };
  switch (type) {
    case 'string':
      // Strings are optional unless told otherwise, and an absent one would skip `min` and `oneOf`.
      return { kind: type };
    case 'number':
    case 'boolean':
    case 'date':
      return { ...marks, kind: type };
    case 'array':
      return containerOf(type, inspect, [], innerType);
    case 'tuple':
      return containerOf('array', inspect, spec?.types);
    case 'object': {
      // A condition reads its siblings, so they are converted first.
      const members = Object.entries(fields).sort(
        ([, left], [, right]) => Number(dependsOnData(left)) - Number(dependsOnData(right)),
      );
      // Yup makes up a missing object, unless it is given a default: `undefined` will do.
      const optional = !!spec && 'default' in spec;
      const object = containerOf(type, inspect, Object.fromEntries(members));
      // Yup throws on an unknown key such as `toString`: it takes the inherited method for a schema.
      return { ...object, ...marks, optional, ignores: (key) => key in Object.prototype };
    }
  }
  const choices = literalsOf([...(schema._whitelist ?? [])]);
  return choices.kind === 'string' ? marks : { ...choices, ...marks };
}

const inspect: (schema: YupNode) => Expectation = cached((schema) => {
  if (!dependsOnData(schema)) return inspectType(schema);
  return {
    optional: true,
    resolve: (value, parent) => {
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

function validate(schema: YupNode, input: unknown): Verdict | Promise<Verdict> {
  const options = { abortEarly: false, disableStackTrace: true };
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
