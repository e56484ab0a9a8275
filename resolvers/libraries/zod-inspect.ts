import {
  cached,
  containerOf,
  type Expectation,
  instanceOf,
  literalsOf,
} from '../../src/data/expectation';
import { intersectionOf, unionOf } from '../../src/data/union';
import {
  definitionOf,
  preprocessOf,
  remake,
  shapeOf,
  type ZodDefinition,
  type ZodNode,
} from './zod-definition';

/** Asks Zod's own checks alone, so that none of the app's refinements runs an extra time. */
const refusesBlank = cached((schema: ZodNode): boolean => {
  const [, definition] = definitionOf(schema);
  const checks = definition.checks?.filter((check) => definitionOf(check)[1].check !== 'custom');
  return !(remake(schema, { ...definition, checks }).safeParse?.('') as { success?: boolean })
    ?.success;
});

/** What a Zod schema wants as its input. */
export const inspectZod: (schema: ZodNode) => Expectation = cached((schema) => {
  const [kind, partial] = definitionOf(schema);
  const definition = partial as Required<ZodDefinition>;
  switch (kind) {
    case 'string':
    case 'template_literal':
      return { kind: 'string', refusesBlank: () => refusesBlank(schema) };
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return {
        kind,
        isWhole:
          schema.isInt ??
          [schema, ...(partial.checks ?? [])].some((part) =>
            definitionOf(part)[1].format?.includes('int'),
          ),
        ownMessage: (input) => {
          const issue = { code: 'invalid_type', expected: kind, input };
          const said = (partial.error ?? partial.errorMap)?.(issue, { data: input });
          return typeof said === 'string' ? said : said?.message;
        },
      };
    case 'custom':
      return instanceOf(schema._zod?.bag?.Class);
    case 'null':
      return literalsOf([null]);
    case 'undefined':
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return literalsOf(Object.values(partial.entries ?? partial.values ?? [definition.value]));
    case 'optional':
      return { ...inspectZod(definition.innerType), optional: true, needsKey: false };
    case 'nonoptional':
      // Where any value will do but one must be there, blank text is none.
      return { refusesBlank: () => true, ...inspectZod(definition.innerType), optional: false };
    case 'nullable':
      return { ...inspectZod(definition.innerType), nullable: true };
    case 'default':
    case 'prefault':
      return { ...inspectZod(definition.innerType), hasDefault: true };
    case 'catch':
      return { ...inspectZod(definition.innerType), hasFallback: true };
    case 'object':
      return containerOf('object', inspectZod, shapeOf(definition), definition.catchall);
    case 'record': {
      // Zod 4 wants every key of an enum, those of unticked boxes too.
      const keys = definition.partial ? [] : [...(definition.keyType._zod?.values ?? [])];
      const members = Object.fromEntries(keys.map((key) => [key, definition.valueType]));
      return containerOf('object', inspectZod, members, definition.valueType);
    }
    case 'array':
      return containerOf('array', inspectZod, [], partial.element ?? (definition.type as ZodNode));
    case 'tuple':
      return containerOf('array', inspectZod, definition.items, definition.rest);
    case 'union':
    case 'discriminatedunion':
      return unionOf(definition.options.map(inspectZod));
    case 'intersection':
      return intersectionOf(inspectZod(definition.left), inspectZod(definition.right));
    case 'lazy':
      return inspectZod(definition.getter());
    case 'branded':
      return inspectZod(definition.type as ZodNode);
  }
  const inner = partial.innerType ?? partial.schema ?? partial.in;
  if (!inner) return {};
  const output = (): Expectation => inspectZod(partial.out ?? inner);
  // Where nothing of the app's comes between the two, a value has to pass both.
  const piped = partial.out && !partial.transform && definitionOf(inner)[0];
  if (piped === 'number' && output().isWhole) return { ...inspectZod(inner), isWhole: true };
  if (piped === 'string') {
    return {
      kind: 'string',
      refusesBlank: () => refusesBlank(inner) || !!output().refusesBlank?.(),
    };
  }
  if (!preprocessOf(partial)) return inspectZod(inner);
  // A preprocess of one field is written for its text, a blank one too. One around an object leaves
  // the conversion of the members to us.
  const result = output();
  return (result.options?.[0] ?? result).kind === 'object'
    ? { ...result, exposed: true }
    : { refusesBlank: undefined };
});
