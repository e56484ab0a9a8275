import type { RawValue, SchemaResolver, SubmitResult } from '../data/resolver';
import type { Constraints } from '../dom/constraints';

/** When a field is validated. A submit always validates. */
export type EventType = 'input' | 'blur' | 'change' | 'submit';

/** Why a field fails: a constraint's name, `custom` for a rule, `schema` or `server`. */
export type ErrorCode = keyof Constraints | 'step' | 'badInput' | 'custom' | 'schema' | 'server';

/** The codes that have a built-in message. `unexpected` is for a rule or resolver that throws. */
export type MessageCode = Exclude<ErrorCode, 'server'> | 'unexpected';

/** What a function in `messages` is told. */
export interface MessageDetails {
  name: string;
  /** The control that fails. A group has none. */
  element: HTMLElement | undefined;
  /** The constraint's value: the length, the bound, the step, the pattern or the type. */
  limit: string | number | undefined;
}

/** Text for the built-in codes. */
export type Messages<Message = string> = {
  [Code in MessageCode]?: Message | ((details: MessageDetails) => Message);
};

/** A field's value, exactly as typed. */
export interface Value<Text = string> {
  name: string;
  value: Text;
}

/** A field's verdict. */
export interface FieldError<Text = string, Message = string> {
  name: string;
  /** The value when the verdict last changed. */
  value: Text;
  isInvalid: boolean;
  /** `''` while the field passes. */
  message: Message | string;
  code?: ErrorCode;
  errorType?: 'invalidFormat';
}

/** How many distinct names are required, by attribute or by rule. */
export type NumberOfRequiredFields = number;

/** What an entry's `validation` is given. */
export interface RuleInput<Text = string> {
  name: string;
  /** The field's value, or for a group, the nested values beneath it. */
  value: Text;
  /** Every field's value, by name. The rule runs again when one that it read changes. */
  values: Record<string, string>;
  /** The form's own collection. Reading it counts as reading every field. */
  formElements: HTMLFormControlsCollection;
  /** Aborted when a newer edit makes this answer useless. */
  signal: AbortSignal;
}

/** A rule in short form: it returns a message, or `null`, `undefined` or `false` to pass. */
export type BareRule<Text = string, Message = string> = (
  value: Text,
  values: Record<string, string>,
  name: string,
) => Message | null | undefined | false | PromiseLike<Message | null | undefined | false>;

/** The rules of one field or group. */
export interface ValidationEntry<Text = string, Message = string> extends Constraints {
  /** Passes with `true` or another truthy value. A string is taken as the message. May be async. */
  validation?: (input: RuleInput<Text>) => unknown;
  /** Shown for any failure of this field, unless `validation` gives its own. */
  message?: Message;
  /** Overrides the form's `eventType` for this field. */
  eventType?: EventType;
  /** Milliseconds to wait before `validation`, which then runs only if all else passes. */
  debounce?: number;
}

/** What `config.onSubmit` is given beside the data. */
export interface SubmitDetails {
  formData: FormData;
  /** The button that submitted the form, if one did. */
  submitter: HTMLButtonElement | HTMLInputElement | null;
}

/** A form's options. The newest always applies, so it is fine to write them inline. */
export interface Config<Shape = unknown, Message = string, Data = Shape> {
  /** When a field is validated. Default: `'input'`. */
  eventType?: EventType;
  /** Rules by field name. In a key, `*` matches one segment: `'jobs.*.title'`. */
  validations?: Record<
    string,
    ValidationEntry<string, Message> | BareRule<string, Message> | undefined
  >;
  /** Validates the whole form. `validations` is then ignored, unless `combine` is set. */
  resolver?: SchemaResolver<Shape, Message, Data>;
  /** Which of a resolver's errors show after a field event. A submit shows all. Default: `'all'`. */
  showErrors?: 'all' | 'touched';
  /** Reset the form after a valid submit. Default: `true`. */
  resetOnSubmit?: boolean;
  /** Let an edit take an error away, whatever the `eventType`. Default: `true`. */
  revalidateOnInput?: boolean;
  /** Give fields with no constraint or rule an entry in `errors` too. Default: `false`. */
  trackUnvalidatedFields?: boolean;
  /** Text for the built-in codes, for translation. */
  messages?: Messages<Message>;
  /** Use `validations` beside the resolver, whose message comes first. Default: `false`. */
  combine?: boolean;
  /** Milliseconds before the resolver runs on a field event. Default: `0`. */
  debounce?: number;
  /** Starting values, nested or flat. Fields that have not been edited follow a change. */
  defaultValues?: object;
  /** Receives the data of a valid submit. Throwing, or returning a failed result, keeps the input. */
  onSubmit?: (data: Data, details: SubmitDetails) => unknown;
  /** Called when a submit is refused. */
  onInvalid?: (errors: FormState<Shape, Message>['errors']) => void;
  /** The server's latest answer. Whenever this key is present, the answer decides the reset. */
  result?: SubmitResult<Message> | null;
  /** Focus the first invalid field after a refused submit or a failed result. Default: `true`. */
  focusOnError?: boolean;
}

/** A form's state. Nothing in it is ever mutated. */
export interface FormState<_Shape = unknown, Message = string> {
  /** Every named field, from attach onward. */
  readonly values: Record<string, Value>;
  /** The verdict of each field that has been validated. */
  readonly errors: Record<string, FieldError<string, Message>>;
  readonly numberOfRequiredFields: NumberOfRequiredFields;
  /** A message that belongs to no field. */
  readonly formError: Message | string | undefined;
  /** Whether a submit would pass. Shows no error, and costs nothing unless it is read. */
  readonly isValid: boolean;
  /** Whether any field, or any list's rows, differ from the defaults. */
  readonly isDirty: boolean;
  /** Whether an async rule or resolver has yet to answer. */
  readonly isValidating: boolean;
  /** Whether `config.onSubmit` has yet to finish. */
  readonly isSubmitting: boolean;
  /** The submits tried since the last reset, refused ones included. */
  readonly submitCount: number;
}

/** One field's state. */
export interface FieldStatus<Text = string, Message = string> {
  readonly value: Text;
  /** The message, while the field fails. */
  readonly error: Message | string | undefined;
  readonly isInvalid: boolean;
  /** Whether the value differs from the default. */
  readonly isDirty: boolean;
  /** Whether the field's own event has fired, or it has lost the focus. */
  readonly isTouched: boolean;
  readonly isValidating: boolean;
}

/** A form's methods, for handlers and effects. Each keeps its identity. */
export interface FormMethods<_Shape = unknown, Message = string> {
  /** Every field's value, by name, read from the DOM now. */
  getValues(): Record<string, string>;
  /** Writes a field's value. It counts as an edit, and reaches a controlled input's `onChange`. */
  setValue(name: string, value: unknown): void;
  /** `setValue` for several fields, nested or flat. */
  setValues(values: object): void;
  /** Shows errors that stay until their field is edited or the form is submitted. `''` is the form. */
  setErrors(errors: Record<string, Message | undefined>): void;
  /** Takes away the errors of these fields or groups, or all of them. */
  clearErrors(names?: string | readonly string[]): void;
  /** Validates these fields or groups, or the whole form, and shows the errors unless `silent`. */
  validate(names?: string | readonly string[], options?: { silent?: boolean }): Promise<boolean>;
  /** Returns the fields to their defaults, which `values` replaces, and clears the state. */
  reset(values?: object): void;
  /** Makes the present values count as clean. */
  resetDirty(): void;
  /** Focuses a field, or for a widget, its visible control. */
  focus(name: string): void;
  /** A field's control, or the first of several. */
  getElement(name: string): HTMLElement | null;
}

/** The form object: what `createForm` returns, and the hook's `store`. */
export interface FormStore<Shape = unknown, Message = string, Data = Shape>
  extends FormMethods<Shape, Message> {
  /** Starts to validate a form, letting go of any other. */
  attach(form: HTMLFormElement): void;
  /** Releases every listener, observer, timer and pending check. */
  detach(): void;
  /** Lays a config over the one that the form was created with, in place of the last. */
  configure(config: Config<Shape, Message, Data>): void;
  /** The state as it is now. The same object until something changes. */
  getState(): FormState<Shape, Message>;
  /** Calls `listener` after a change to the state, or to one field's. Returns the way to stop. */
  subscribe(listener: () => void, name?: string): () => void;
}

// Inside the library, any name is a field's, a value may be a list, and a message is anything.

export type AnyConfig = Omit<Config<unknown, unknown, unknown>, 'onInvalid'> & {
  onInvalid?: (errors: AnyState['errors']) => void;
};

export interface AnyState extends Omit<FormState<unknown, unknown>, 'values' | 'errors'> {
  readonly values: Record<string, Value<RawValue>>;
  readonly errors: Record<string, FieldError<RawValue, unknown>>;
}

export interface AnyMethods extends Omit<FormMethods<unknown, unknown>, 'getValues'> {
  getValues(): Record<string, RawValue>;
}
