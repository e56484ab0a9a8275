import {
  cached,
  containerOf,
  type Expectation,
  instanceOf,
  literalsOf,
} from '../../src/data/expectation';
import { intersectionOf, unionOf } from '../../src/data/union';

/** The parts of a Valibot schema that are read. A pipe has those of its first schema. */
export interface ValibotNode {
  type: string;
  wrapped: ValibotNode;
  default?: unknown;
  fallback?: unknown;
  entries?: Record<string, ValibotNode>;
  rest?: ValibotNode;
  item?: ValibotNode;
  items?: ValibotNode[];
  value?: ValibotNode;
  options: ValibotNode[];
  literal?: unknown;
  class?: { name: string };
  message?: unknown;
  kind?: string;
  async?: boolean;
  pipe?: ValibotNode[];
  '~run': (dataset: object, config: object) => { issues?: { message: string }[] };
  getter: (input: unknown) => ValibotNode | Promise<ValibotNode>;
}

/** A pipe's steps in order. The first may be a pipe itself. */
function stepsOf(schema: ValibotNode): ValibotNode[] {
  return schema.pipe?.flatMap(stepsOf) ?? [schema];
}

/** Asks Valibot's own checks alone, so that none of the app's runs an extra time. */
function refusesBlank(schema: ValibotNode): boolean {
  for (const step of stepsOf(schema)) {
    if (step.type.endsWith('transform')) break;
    if (step.kind !== 'validation' || step.async || step.type.includes('check')) continue;
    if (step['~run']({ typed: true, value: '' }, {}).issues) return true;
  }
  return false;
}

function inspectLazy(schema: ValibotNode, input: unknown): Expectation {
  try {
    const inner = schema.getter(input);
    if (!(inner instanceof Promise)) return inspectValibot(inner);
    inner.catch(() => {});
  } catch {
    // The getter may not expect text. If it is at fault, it fails again in Valibot's own run.
  }
  return {};
}

/** Where any value will do but one must be there, blank text is none. */
function needed(wrapped: ValibotNode): Expectation {
  return inspectValibot(wrapped).kind ? {} : { refusesBlank: () => true };
}

function inspectType(schema: ValibotNode): Expectation {
  const { type, wrapped } = schema;
  const hasDefault = schema.default !== undefined;
  switch (type) {
    case 'string':
      return { kind: type, refusesBlank: () => refusesBlank(schema) };
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return {
        kind: type,
        isWhole: stepsOf(schema).some((step) => step.type.endsWith('integer')),
        ownMessage: (value) =>
          schema.message
            ? stepsOf(schema)[0]?.['~run']({ value }, {}).issues?.[0]?.message
            : undefined,
      };
    case 'blob':
      return { kind: 'file' };
    case 'instance':
      return instanceOf(schema.class);
    case 'null':
      return literalsOf([null]);
    case 'undefined':
    case 'literal':
      return literalsOf([schema.literal]);
    case 'enum':
    case 'picklist':
      return literalsOf(schema.options);
    case 'optional':
    case 'exact_optional':
      return { ...inspectValibot(wrapped), optional: true, hasDefault, needsKey: false };
    case 'undefinedable':
      return { ...inspectValibot(wrapped), optional: true, hasDefault, needsKey: true };
    case 'nullish':
      return { ...inspectValibot(wrapped), optional: true, hasDefault, nullable: true };
    case 'nullable':
      return { ...inspectValibot(wrapped), nullable: true };
    case 'non_optional':
      return { ...inspectValibot(wrapped), optional: false, ...needed(wrapped) };
    case 'non_nullable':
      return { ...inspectValibot(wrapped), nullable: false };
    case 'non_nullish':
      return { ...inspectValibot(wrapped), optional: false, nullable: false, ...needed(wrapped) };
    case 'record':
      return containerOf('object', inspectValibot, {}, schema.value);
    case 'union':
    case 'variant':
      return unionOf(schema.options.map(inspectValibot));
    case 'intersect':
      return schema.options.map(inspectValibot).reduce(intersectionOf);
    case 'lazy':
      // A getter that takes no input always gives the same, and can be followed inside a union.
      return schema.getter.length
        ? { resolve: (input) => inspectLazy(schema, input) }
        : inspectLazy(schema, undefined);
  }
  if (schema.entries) return containerOf('object', inspectValibot, schema.entries, schema.rest);
  if (!schema.item && !schema.items) return {};
  return containerOf('array', inspectValibot, schema.items, schema.item ?? schema.rest);
}

/** What a Valibot schema wants as its input. */
export const inspectValibot: (schema: ValibotNode) => Expectation = cached((schema) =>
  schema.fallback === undefined
    ? inspectType(schema)
    : { ...inspectType(schema), hasFallback: true },
);
