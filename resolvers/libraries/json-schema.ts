import { cached, containerOf, type Expectation, literalsOf } from '../../src/data/expectation';
import { ownProperty } from '../../src/data/nest';
import { intersectionOf, unionOf } from '../../src/data/union';

/** The keywords that bear on a conversion, from drafts 7 and 2020-12. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  nullable?: boolean;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
  patternProperties?: Record<string, JsonSchema>;
  items?: JsonSchema | JsonSchema[];
  prefixItems?: JsonSchema[];
  additionalItems?: JsonSchema;
  minItems?: number;
  minLength?: number;
  pattern?: string;
  /** Ours: stands for a type that JSON Schema cannot express. */
  'x-expectation'?: Expectation;
}

function refusesBlank({ minLength, format, pattern = '' }: JsonSchema): boolean {
  try {
    return !!(minLength || format) || !new RegExp(pattern).test('');
  } catch {
    // The pattern needs a flag that JSON Schema has no way to tell.
    return false;
  }
}

/** What a JSON Schema document wants. */
export function inspectJsonSchema(document: JsonSchema): Expectation {
  // `true` and `false` are schemas too.
  const inspect = (schema: unknown): Expectation =>
    schema && typeof schema === 'object' ? inspectObject(schema) : {};

  const inspectObject = cached((schema: JsonSchema): Expectation => {
    const branches = schema.anyOf ?? schema.oneOf;
    const parts = (schema.allOf ?? []).map(inspect);
    if (schema.$ref) parts.push(inspect(follow(schema.$ref)));
    if (branches) parts.push(unionOf(branches.map(inspect)));
    const own = inspectOwn(schema);
    if (own) parts.unshift(own);
    const expected = parts.length ? { ...parts.reduce(intersectionOf) } : {};
    if (schema.nullable) expected.nullable = true;
    if ('default' in schema) expected.hasDefault = true;
    return expected;
  });

  function follow(reference: string): unknown {
    if (!reference.startsWith('#')) return undefined;
    return reference
      .split('/')
      .slice(1)
      .map((segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce(ownProperty, document);
  }

  function inspectOwn(schema: JsonSchema): Expectation | undefined {
    if (schema['x-expectation']) return schema['x-expectation'];
    if ('const' in schema) return literalsOf([schema.const]);
    if (schema.enum) return literalsOf(schema.enum);
    const type = schema.type ?? (schema.properties && 'object');
    if (!Array.isArray(type)) return type ? inspectType(schema, type) : undefined;
    return unionOf(type.map((one) => inspectType(schema, one)));
  }

  function inspectType(schema: JsonSchema, type: string): Expectation {
    switch (type) {
      case 'string':
        if (schema.format === 'binary') return { kind: 'file' };
        return { kind: type, refusesBlank: () => refusesBlank(schema) };
      case 'number':
      case 'integer':
        return { kind: 'number', isWhole: type === 'integer' };
      case 'boolean':
        return { kind: type };
      case 'null':
        return literalsOf([null]);
      case 'object': {
        const required = new Set(schema.required);
        const members = Object.entries(schema.properties ?? {}).map(
          ([key, member]) => [key, defer(member, !required.has(key))] as const,
        );
        const rest =
          schema.additionalProperties || Object.values(schema.patternProperties ?? {})[0];
        return containerOf(type, call, Object.fromEntries(members), defer(rest));
      }
      case 'array': {
        const { items, prefixItems, additionalItems, minItems = Infinity } = schema;
        const [tuple, rest] = Array.isArray(items)
          ? [items, additionalItems]
          : [prefixItems, items];
        const members = tuple?.map((member, index) => defer(member, index >= minItems));
        return containerOf(type, call, members, defer(rest));
      }
    }
    return {};
  }

  /** JSON Schema marks a member as optional on its parent, and an expectation on the member. */
  function defer(member: unknown, optional?: boolean): () => Expectation {
    let expected: Expectation | undefined;
    return () => {
      expected ??= optional ? { ...inspect(member), optional, needsKey: false } : inspect(member);
      return expected;
    };
  }

  return inspect(document);
}

function call(deferred: () => Expectation): Expectation {
  return deferred();
}
