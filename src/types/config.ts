import type { ResolverMarks, SchemaResolver, SubmitResult } from '../data/resolver';
import type { NestedText, OrUntyped, PartOf, Untyped, WritableValues } from '../data/shape';
import type { Messages, NestedMessages } from './messages';
import type { EventType, Validations } from './rules';
import type { FieldErrors } from './state';

/** What a submit's handler is given beside the data. */
type SubmitDetails = {
  formData: FormData;
  /** The button that submitted the form, if one did. */
  submitter: HTMLButtonElement | HTMLInputElement | null;
};

type Changes<Data> = {
  /** The top-level keys of the data that have an edit at or beneath them: a patch. */
  changed: unknown extends Data ? Untyped : Partial<Data>;
};

interface NestedResult<Message> extends Omit<SubmitResult<Message>, 'errors'> {
  errors: NestedMessages<Message>;
}

type Unchecked<Shape> = unknown extends Shape ? Untyped : PartOf<NestedText<Shape>>;

/**
 * A form's options. The newest always applies, so it is fine to write them inline.
 *
 * @typeParam Shape - The form's fields, nested. It gives their names, and says which are lists.
 * @typeParam Message - What a message may be, such as `ReactNode`.
 * @typeParam Data - What `onSubmit` receives, where a schema's output differs from `Shape`.
 */
export interface Config<in out Shape = Untyped, Message = string, in out Data = Shape> {
  /** When a field is validated. Default: `'input'`. */
  eventType?: EventType | undefined;
  /** Rules by field name. In a key, `*` matches one segment: `'jobs.*.title'`. */
  validations?: NoInfer<Validations<Shape, Message>> | undefined;
  /** Validates the whole form. `validations` is then ignored, unless `combine` is set. */
  resolver?:
    | SchemaResolver<Shape, Message, Data>
    // One made for fewer names than a type argument gives, so long as its data agrees.
    | NoInfer<ResolverMarks<Untyped, Message, PartOf<Data>>>
    | undefined;
  /** Which of a resolver's errors show after a field event. A submit shows all. Default: `'all'`. */
  showErrors?: 'all' | 'touched' | undefined;
  /** Reset the form after a valid submit. Default: `true`. */
  resetOnSubmit?: boolean | undefined;
  /** Let an edit take an error away, whatever the `eventType`. Default: `true`. */
  revalidateOnInput?: boolean | undefined;
  /** Give fields with no constraint or rule an entry in `errors` too. Default: `false`. */
  trackUnvalidatedFields?: boolean | undefined;
  /** Text for the built-in codes, for translation. */
  messages?: Messages<NoInfer<Message>> | undefined;
  /** Use `validations` beside the resolver, whose message comes first. Default: `false`. */
  combine?: boolean | undefined;
  /** Milliseconds before the resolver runs on a field event. Default: `0`. */
  debounce?: number | undefined;
  /** Starting values, nested or flat. Fields that have not been edited follow a change. */
  defaultValues?: NoInfer<WritableValues<Shape> | URLSearchParams | FormData> | null | undefined;
  /**
   * What an edit form edits. It fills the form as `defaultValues` does, what nobody touches is
   * submitted as it came, and a save clears nothing. Implies `keepValues`.
   */
  record?: NoInfer<WritableValues<Shape>> | null | undefined;
  /** Keep a value when its control is unmounted or disabled, as on a closed tab. Default: `false`. */
  keepValues?: boolean | undefined;
  /** Receives the data of a valid submit. Throwing, or returning a failed result, keeps the input. */
  onSubmit?:
    | ((data: OrUntyped<Data>, details: SubmitDetails & Changes<NoInfer<Data>>) => unknown)
    | undefined;
  /** Receives a submit by a `formNoValidate` button in place of `onSubmit`, as unchecked strings. */
  onSubmitUnchecked?:
    | ((values: Unchecked<NoInfer<Shape>>, details: SubmitDetails) => unknown)
    | undefined;
  /** Called when a submit is refused. */
  onInvalid?: ((errors: FieldErrors<Shape, NoInfer<Message>>) => void) | undefined;
  /** The server's latest answer. Whenever this key is present, the answer decides the reset. */
  result?: SubmitResult<NoInfer<Message>> | NestedResult<NoInfer<Message>> | null | undefined;
  /** Focus the first invalid field after a refused submit or a failed result. Default: `true`. */
  focusOnError?: boolean | undefined;
}
