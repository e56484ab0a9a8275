import type { NameIfField, Places, TextOf, Untyped } from '../data/shape';
import type { ErrorCode } from './messages';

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

// A typed form's entries are optional, since none exists on the first render.

type FieldValues<Shape> = unknown extends Shape
  ? Record<string, Value>
  : { [At in Places<Shape> as NameIfField<At>]?: Value<TextOf<At['type']>> };

export type FieldErrors<Shape, Message> = unknown extends Shape
  ? Record<string, FieldError<string, Message>>
  : { [At in Places<Shape> as At['name']]?: FieldError<TextOf<At['type']>, Message> };

/** A form's state. Nothing in it is ever mutated. */
export interface FormState<in out Shape = Untyped, Message = string> {
  /** Every named field, from attach onward. */
  readonly values: FieldValues<Shape>;
  /** The verdict of each field that has been validated. */
  readonly errors: FieldErrors<Shape, Message>;
  readonly numberOfRequiredFields: NumberOfRequiredFields;
  /** A message that belongs to no field. */
  readonly formError: Message | string | undefined;
  /** Whether a submit would pass. Shows no error, and costs nothing unless it is read. */
  readonly isValid: boolean;
  /** Whether any field, or any list's rows, differ from the defaults. */
  readonly isDirty: boolean;
  /** The names of the fields that differ from their defaults, and of the lists whose rows do. */
  readonly dirtyFields: readonly string[];
  /** Whether an async rule or resolver has yet to answer. */
  readonly isValidating: boolean;
  /** Whether `config.onSubmit` has yet to finish. */
  readonly isSubmitting: boolean;
  /** True from a successful submit until the next edit, submit or `reset()`. */
  readonly isSubmitSuccessful: boolean;
  /** The submits tried since the last reset, refused ones included. */
  readonly submitCount: number;
}

/** One field's state. */
export interface FieldStatus<Text = string, Message = string> {
  readonly value: Text;
  /** The message, while the field fails. */
  readonly error: Message | string | undefined;
  /** Every message that there is against the field, while it shows an error. */
  readonly errors: readonly (Message | string)[];
  readonly isInvalid: boolean;
  /** Whether the value differs from the default. */
  readonly isDirty: boolean;
  /** Whether the field's own event has fired, or it has lost the focus. */
  readonly isTouched: boolean;
  readonly isValidating: boolean;
}
