import type { SchemaAdapter } from '../src/data/resolver';
import { type YupNode, yup } from './libraries/yup';
import { createAdapter, type ResolverOptions } from './shared/adapter';
import type { InputOf, OutputOf } from './shared/infer';

export type { ResolverOptions, SchemaAdapter };

/** A Yup schema, or a wrapper that validates as one does. */
type YupSchema = { validate(input: never, options: never): unknown };

/**
 * Validates a form with a Yup schema. Names are nested and text is converted to the types that the
 * schema wants, before Yup's own looser casting can see it.
 *
 * @example
 * useRapidForm({ resolver: yupResolver(yup.object({ age: yup.number().required() })) });
 */
export function yupResolver<Schema extends YupSchema>(
  schema: Schema,
  options?: ResolverOptions,
): SchemaAdapter<InputOf<Schema>, OutputOf<Schema>> {
  const node = schema as unknown as (YupNode & { '~standard'?: unknown }) | undefined;
  // Other libraries have a `validate` too, which returns a failure where Yup's throws. Taking one
  // for Yup's would let everything pass.
  const isForeign = !node?.__isYupSchema__ && (node?.type || node?.['~standard']);
  if (typeof node?.validate !== 'function' || isForeign) {
    throw new TypeError(
      'rapid-form: yupResolver takes a Yup schema, such as yup.object({ ... }). For another library, use schemaResolver.',
    );
  }
  return createAdapter(yup, node, options);
}
