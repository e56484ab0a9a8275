/** The types that a schema declares through Standard Schema, or else `Fallback`. */
type Declared<Schema, Side extends 'input' | 'output', Fallback> = Schema extends {
  readonly '~standard': { readonly types?: infer Types };
}
  ? NonNullable<Types> extends Record<Side, infer Type>
    ? Type
    : Fallback
  : Fallback;

/** What a schema takes, which gives the field names. Older Zod and Yup declare it their own way. */
export type InputOf<Schema> = Declared<
  Schema,
  'input',
  Schema extends { _input: infer Input } | { __outputType: infer Input } ? Input : unknown
>;

/** What a schema gives, which is the submitted `data`. */
export type OutputOf<Schema> = Declared<
  Schema,
  'output',
  Schema extends { _output: infer Output } | { __outputType: infer Output } ? Output : unknown
>;
