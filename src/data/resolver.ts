import type { FlatValues, OrUntyped, Untyped } from './shape';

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

/** What a resolver carries beside its code. */
export type ResolverMarks<Shape, Message, Data> = {
  /** Set by adapters, which ask for `context.memo` in place of a fresh copy of the values. */
  incremental?: boolean;
  /** Never set at run time: carries the types to the hook. `object` lets any two shapes agree. */
  readonly '~types'?: { shape: Shape | object; message: Message; data: Data };
};

/**
 * Validates a whole form: flat values in, messages by name out. `zodResolver`, `yupResolver` and
 * `schemaResolver` make one from a schema, and any function of this shape will do.
 */
export interface SchemaResolver<in out Shape = Untyped, Message = string, Data = Shape>
  extends ResolverMarks<Shape, Message, Data> {
  (
    values: FlatValues<Shape>,
    context?: ResolverContext,
  ): ResolverErrors<NoInfer<Message>> | Promise<ResolverErrors<NoInfer<Message>>>;
}

// An intersection, because TypeScript puts off a generic call that returns a plain function type,
// too late for an `onSubmit` beside it to get its `data`.

/** The resolver that an adapter makes of a schema. It can be called with any flat values. */
export type SchemaAdapter<Shape = unknown, Data = Shape> = ((
  values: Record<string, RawValue>,
  context?: ResolverContext,
) => ResolverErrors | Promise<ResolverErrors>) &
  ResolverMarks<OrUntyped<Shape>, string, OrUntyped<Data>>;

/** The answer to a submission, from `config.onSubmit`, `parseSubmission` or your own server. */
export interface SubmitResult<Message = string> {
  /** `false` marks a failure even where there is no message to show. */
  success?: boolean | undefined;
  /** Messages by field name. Each stays until its field is edited or the form is submitted. */
  errors?: Record<string, Message | undefined> | undefined;
  /** A message that belongs to no field. */
  formError?: Message | undefined;
  /** What was sent, to refill the form where JavaScript is off. */
  values?: Record<string, RawValue> | undefined;
}
