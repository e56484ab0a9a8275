import type { SchemaAdapter } from '../src/data/resolver';
import { type StandardNode, standard } from './libraries/standard';
import { type YupNode, yup } from './libraries/yup';
import { zod } from './libraries/zod';
import type { ZodNode } from './libraries/zod-definition';
import { createAdapter, type ResolverOptions } from './shared/adapter';
import type { InputOf, OutputOf } from './shared/infer';

export type { ResolverOptions, SchemaAdapter };

/** Any schema that follows https://standardschema.dev. */
type StandardSchema = { readonly '~standard': { readonly validate: (input: never) => unknown } };

/**
 * Validates a form with any Standard Schema. Names are nested, and text is converted to the types
 * that the schema wants for Valibot, ArkType, Joi, Zod, Yup and whatever offers Standard JSON
 * Schema. Any other schema is given nested strings.
 *
 * @example
 * useRapidForm({ resolver: schemaResolver(v.object({ age: v.number() })) });
 */
export function schemaResolver<Schema extends StandardSchema>(
  schema: Schema,
  options?: ResolverOptions,
): SchemaAdapter<InputOf<Schema>, OutputOf<Schema>> {
  const node = schema as unknown as (StandardNode & ZodNode & YupNode) | undefined;
  if (typeof node?.['~standard']?.validate !== 'function') {
    throw new TypeError(
      "rapid-form: schemaResolver takes a Standard Schema (one with a '~standard' property), such as Valibot's v.object({ ... }).",
    );
  }
  // Through the standard, Zod runs an async refinement twice and Yup never answers at once.
  const { vendor } = node['~standard'];
  if (vendor === 'zod' && node.safeParse) return createAdapter(zod, node, options);
  if (vendor === 'yup' && node.resolve) return createAdapter(yup, node, options);
  return createAdapter(standard, node, options);
}
