/** What a field holds: text as typed, or a list of texts for a list-valued field. */
export type RawValue = string | string[];

/** Messages by field name. `undefined` and `null` pass; the key `''` is the form's own error. */
export type ResolverErrors<Message = string> = Record<string, Message | null | undefined>;

/** The second argument of a resolver. A resolver that wraps an adapter passes it on as it is. */
export interface ResolverContext {
  /** Aborted when a newer run makes this one's answer useless. */
  signal: AbortSignal;
  /**
   * For adapters: what a native POST would carry for a lone checkbox (its value, or nothing) or a
   * file input (its files). `undefined` for any other field, whose entry in `values` says it all.
   */
  posted?: (name: string) => (string | File)[] | undefined;
  /** For adapters: receives the schema's output after a pass. Given only when `data` is wanted. */
  onData?: (data: unknown) => void;
  /**
   * For adapters marked `incremental`: a place to keep work between keystrokes. The form hands
   * over the same object, and the same `values`, patched in place, for as long as its set of
   * names stays the same, and adds each patched name to `changed`. The adapter empties `changed`.
   */
  memo?: { changed: Set<string>; kept?: unknown };
}

/**
 * Validates a whole form: flat values in, messages by name out. `zodResolver`, `yupResolver` and
 * `schemaResolver` make one from a schema, and any function of this shape will do.
 */
export interface SchemaResolver<Shape = unknown, Message = string, Data = Shape> {
  (
    values: Record<string, string>,
    context?: ResolverContext,
  ): ResolverErrors<Message> | Promise<ResolverErrors<Message>>;
  /** Set by adapters, which ask for `context.memo` in place of a fresh copy of the values. */
  incremental?: boolean;
  /** Never set at run time: carries the schema's input and output types to the hook. */
  readonly '~types'?: { shape: Shape; data: Data };
}

/** The answer to a submission, from `config.onSubmit`, `parseSubmission` or your own server. */
export interface SubmitResult<Message = string> {
  /** `false` marks a failure even where there is no message to show. */
  success?: boolean;
  /** Messages by field name. Each stays until its field is edited or the form is submitted. */
  errors?: Record<string, Message | undefined>;
  /** A message that belongs to no field. */
  formError?: Message;
  /** What was sent, to refill the form where JavaScript is off. */
  values?: Record<string, RawValue>;
}
