import type { SchemaAdapter } from '../src/data/resolver';
import { zod } from './libraries/zod';
import type { ZodNode } from './libraries/zod-definition';
import { createAdapter, type ResolverOptions } from './shared/adapter';
import type { InputOf, OutputOf } from './shared/infer';

export type { ResolverOptions, SchemaAdapter };

/** A schema of Zod 3, Zod 4 or Zod Mini, or a wrapper that parses as one does. */
type ZodSchema = { safeParseAsync(input: never): unknown } | { safeParse(input: never): unknown };

/**
 * Validates a form with a schema of Zod 3, Zod 4 or Zod Mini. Names are nested and text is
 * converted to the types that the schema wants, so `z.number()` needs no `coerce`.
 *
 * @example
 * useRapidForm({ resolver: zodResolver(z.object({ age: z.number().min(18) })) });
 */
export function zodResolver<Schema extends ZodSchema>(
  schema: Schema,
  options?: ResolverOptions,
): SchemaAdapter<InputOf<Schema>, OutputOf<Schema>> {
  const node = schema as ZodNode | undefined;
  if (typeof (node?.safeParseAsync ?? node?.safeParse) !== 'function') {
    throw new TypeError('rapid-form: zodResolver takes a Zod schema, such as z.object({ ... }).');
  }
  return createAdapter(zod, node as ZodNode, options);
}
