type ZodErrorMap = (issue: object, context: object) => string | { message?: string } | undefined;

/** The parts of a schema's definition that are read. Zod 3 and 4 agree on most of their names. */
export interface ZodDefinition {
  /** Zod 4: the kind of schema. Zod 3: an array's item, or what a brand wraps. */
  type?: string | ZodNode;
  typeName?: string;
  check?: string;
  checks?: ZodNode[];
  format?: string;
  /** The schema's own wording: Zod 4's, and Zod 3's. */
  error?: ZodErrorMap;
  errorMap?: ZodErrorMap;
  innerType?: ZodNode;
  schema?: ZodNode;
  effect?: ZodDefinition;
  transform?: (input: unknown, context: unknown) => unknown;
  getter?: () => ZodNode;
  in?: ZodNode;
  out?: ZodNode;
  shape?: Record<string, ZodNode> | (() => Record<string, ZodNode>);
  catchall?: ZodNode;
  element?: ZodNode;
  items?: ZodNode[];
  rest?: ZodNode | null;
  partial?: boolean;
  keyType?: ZodNode;
  valueType?: ZodNode;
  options?: ZodNode[];
  left?: ZodNode;
  right?: ZodNode;
  value?: unknown;
  values?: object;
  entries?: object;
}

/** A Zod 3, Zod 4 or Zod Mini schema, or a wrapper that has no more than a way to parse. */
export interface ZodNode {
  _def?: ZodDefinition;
  isInt?: boolean;
  _zod?: {
    def: ZodDefinition;
    bag?: { Class?: { name: string } };
    values?: Set<unknown>;
    constr: new (definition: ZodDefinition) => ZodNode;
    run: (payload: { value: unknown; issues: unknown[] }, context: { async: boolean }) => unknown;
  };
  safeParse?: (input: unknown) => unknown;
  safeParseAsync?: (input: unknown) => unknown;
}

/** A schema's kind in lower case, as Zod 4 spells it, and its definition. No kind for a wrapper. */
export function definitionOf(schema: ZodNode): [kind: string, definition: ZodDefinition] {
  const definition = schema._zod?.def ?? schema._def ?? {};
  const kind = definition.typeName?.slice(3).toLowerCase() ?? definition.type ?? '';
  return [kind as string, definition];
}

/** An object schema's members. Zod 3 keeps them behind a function. */
export function shapeOf({ shape }: ZodDefinition): Record<string, ZodNode> | undefined {
  return typeof shape === 'function' ? shape() : shape;
}

/** A schema of the same class with another definition. */
export function remake(schema: ZodNode, definition: ZodDefinition): ZodNode {
  return new (schema.constructor as new (definition: ZodDefinition) => ZodNode)(definition);
}

/** What holds the function of a `z.preprocess`, and the schema that gets its result. */
export type Preprocess = [holder: ZodDefinition, output: ZodNode];

/** The two halves of a definition, if it is that of a `z.preprocess`. */
export function preprocessOf({
  effect,
  in: first,
  out,
  schema,
}: ZodDefinition): Preprocess | undefined {
  const holder = effect ?? first?._zod?.def;
  // Zod 3's `transform` comes after a schema. In Zod 4 it is a schema, here the first of a pipe.
  if (holder?.type === (effect ? 'preprocess' : 'transform'))
    return [holder, (out ?? schema) as ZodNode];
}
