import {
  cached,
  containerOf,
  type Expectation,
  literalsOf,
  type Parents,
} from '../../src/data/expectation';
import { unionOf } from '../../src/data/union';
import type { Run } from '../shared/adapter';

interface JoiReference {
  resolve: (value: unknown, state: object, preferences: object) => unknown;
}

/** A condition, or one of the alternatives. */
interface JoiCase {
  schema?: JoiNode;
  concat?: JoiNode;
  ref?: JoiReference;
  is?: JoiNode;
  peek?: JoiNode;
  then?: JoiNode;
  otherwise?: JoiNode;
  switch?: JoiCase[];
  break?: boolean;
}

/** The parts of a Joi schema that are read. Its JSON Schema would not tell a date from a string. */
export interface JoiNode {
  type: string;
  _flags: {
    presence?: string;
    only?: boolean;
    default?: unknown;
    format?: unknown;
    sparse?: boolean;
    error?: unknown;
  };
  _valids: { _values: Set<unknown>; _refs: Set<JoiReference> } | null;
  _rules: { name: string }[];
  _preferences: { messages?: Record<string, unknown> } | null;
  $_terms: {
    /** Each comes after the keys that it refers to. */
    keys?: { key: string; schema: JoiNode }[] | null;
    patterns?: { rule: JoiNode }[] | null;
    items?: JoiNode[];
    ordered?: JoiNode[];
    matches?: JoiCase[];
    whens?: JoiCase[] | null;
  };
  clone: () => JoiNode;
  concat: (other: JoiNode) => JoiNode;
  validate: (value: unknown, options: object) => { error?: Error };
}

/** Joi stops at the first issue, and rejects unknown keys such as the submitter's, unless told. */
export function joiOptions({ context }: Run): object {
  return { abortEarly: !!context.submission?.mustStopEarly?.(), stripUnknown: true };
}

function follow(reference: JoiReference, value: unknown, parents: Parents): unknown {
  const state = { ancestors: parents.slice(0, -1), mainstay: { tracer: { resolve() {} } } };
  return reference.resolve(value, state, {});
}

/** The branch that a condition takes, if any. */
function outcomeOf(condition: JoiCase, value: unknown, parents: Parents): JoiNode | undefined {
  const subject = condition.ref ? follow(condition.ref, value, parents) : value;
  for (const { is, peek, then, otherwise } of condition.switch ?? [condition]) {
    const outcome = (is ?? peek)?.validate(subject, {}).error ? otherwise : then;
    if (outcome) return outcome;
  }
  return condition.concat;
}

const bare = cached((schema: JoiNode): JoiNode => {
  const copy = schema.clone();
  copy.$_terms.whens = null;
  return copy;
});

// Every row of a list meets the same few outcomes.
const joined = cached((base: JoiNode) => cached((outcome: JoiNode) => base.concat(outcome)));

/** A schema with the outcomes of its conditions in place of them. */
function decide(schema: JoiNode, value: unknown, parents: Parents): JoiNode {
  let decided = bare(schema);
  for (const condition of schema.$_terms.whens ?? []) {
    const outcome = outcomeOf(condition, value, parents);
    if (outcome) decided = joined(decided)(decide(outcome, value, parents));
    if (outcome && condition.break) break;
  }
  return decided;
}

function alternativesFor(matches: JoiCase[], value: unknown, parents: Parents): JoiNode[] {
  const tried: JoiNode[] = [];
  for (const match of matches) {
    const branch = match.schema ?? outcomeOf(match, value, parents);
    if (branch) tried.push(branch);
    if (branch && !match.schema) break;
  }
  return tried;
}

function anyOf(schemas: JoiNode[]): Expectation {
  const branches = schemas.map(inspectJoi);
  const union = (all: Expectation[]): Expectation =>
    all.length > 1 ? unionOf(all) : (all[0] ?? {});
  if (!branches.some(({ resolve }) => resolve)) return union(branches);
  return {
    resolve: (value, parents) =>
      union(branches.map((branch) => branch.resolve?.(value, parents) ?? branch)),
  };
}

/** A condition reads its siblings as Joi would have them, with their defaults. */
function inspectObject({ $_terms: { keys, patterns } }: JoiNode): Expectation {
  const members = Object.fromEntries(keys?.map(({ key, schema }) => [key, schema]) ?? []);
  const withDefaults = (parent: Parents[number] = {}): Parents[number] =>
    new Proxy(parent, {
      get: (_, key: string) =>
        parent[key] === undefined ? members[key]?._flags?.default : parent[key],
    });
  const inspectMember = (member: JoiNode): Expectation => {
    const expected = inspectJoi(member);
    const { resolve } = expected;
    if (!resolve) return expected;
    return {
      ...expected,
      resolve: (value, [parent, ...above]) => resolve(value, [withDefaults(parent), ...above]),
    };
  };
  return containerOf('object', inspectMember, members, patterns?.[0]?.rule);
}

function inspectType(schema: JoiNode): Expectation {
  const { type, _flags: flags, _valids: valids, $_terms: terms } = schema;
  const allowed = [...(valids?._values ?? [])].filter(
    (value) => !value || typeof value !== 'object',
  );
  if (
    flags.only &&
    allowed.length &&
    allowed.length === valids?._values.size &&
    !valids._refs.size
  ) {
    return literalsOf(allowed);
  }
  switch (type) {
    case 'string':
      return { kind: type, refusesBlank: () => !allowed.includes('') };
    case 'number':
    case 'boolean':
    case 'date': {
      // A timestamp, or a format of the app's own, is for Joi to read.
      if (flags.format && flags.format !== 'iso')
        return { refusesBlank: () => !allowed.includes('') };
      const isWorded = flags.error || schema._preferences?.messages?.[`${type}.base`];
      const own: Expectation = {
        kind: type,
        isWhole: schema._rules.some(({ name }) => name === 'integer'),
        ownMessage: (text) =>
          isWorded ? schema.validate(text, { convert: false }).error?.message : undefined,
      };
      return unionOf([own, literalsOf(allowed)]);
    }
    case 'object':
      return inspectObject(schema);
    case 'array': {
      const items = anyOf(terms.items ?? []);
      // Joi's lists take no `undefined`, whether or not their items are optional.
      const item = withMarks(items, { optional: !!flags.sparse });
      return { ...containerOf(type, inspectJoi, terms.ordered), rest: () => item };
    }
  }
  // `any` takes '' for an answer, so where one is required or listed a blank has to be absent.
  const isChoosy = flags.presence === 'required' || !!flags.only;
  return { refusesBlank: () => isChoosy && !allowed.includes('') };
}

function withMarks(expected: Expectation, marks: Expectation): Expectation {
  const { resolve } = expected;
  if (!resolve) return { ...expected, ...marks };
  return { ...marks, resolve: (value, parents) => withMarks(resolve(value, parents), marks) };
}

function inspectDecided(schema: JoiNode, value?: unknown, parents: Parents = []): Expectation {
  const { type, _flags: flags, _valids: valids, $_terms: terms } = schema;
  const branches = terms.matches && anyOf(alternativesFor(terms.matches, value, parents));
  // Absent, a blank would skip its comparison with the field that it has to match.
  const mustMatch =
    flags.only &&
    [...(valids?._refs ?? [])].some((one) => follow(one, value, parents) !== undefined);
  return withMarks(branches ?? inspectType(schema), {
    optional: flags.presence !== 'required',
    tests: schema._rules.length || 1,
    nullable: valids?._values.has(null) || branches?.nullable,
    hasDefault: (type === 'object' || type === 'array') && flags.default !== undefined,
    // Joi's strings refuse '' unless they allow it, so a blank one is absent wherever it may be.
    keepsBlank: mustMatch || (type === 'string' && valids?._values.has('')) || branches?.keepsBlank,
    ...(mustMatch && { refusesBlank: undefined }),
  });
}

function dependsOnData({ $_terms: terms, _flags: flags, _valids: valids }: JoiNode): boolean {
  return !!(
    terms.whens ||
    terms.matches?.some((match) => !match.schema) ||
    (flags.only && valids?._refs.size)
  );
}

/** What a Joi schema wants as its input. */
export const inspectJoi: (schema: JoiNode) => Expectation = cached((schema) => {
  if (!dependsOnData(schema)) return inspectDecided(schema);
  return {
    optional: true,
    resolve: (value, parents) => {
      try {
        const decided = decide(schema, value, parents);
        return dependsOnData(decided)
          ? inspectDecided(decided, value, parents)
          : inspectJoi(decided);
      } catch {
        // The condition needs more than the data so far. Joi's own casting reads the text.
        return {};
      }
    },
  };
});
