import type {
  FieldName,
  FlatValues,
  OrUntyped,
  PartOf,
  Places,
  Untyped,
  WritableAt,
  WritableValues,
} from '../data/shape';
import type { Config } from './config';
import type { NestedMessages } from './messages';
import type { FormState } from './state';

/** The bare `FormStore` takes a form with any kind of message, and reads it as a `string`. */
export type KnownMessage<Message> = 0 extends 1 & Message ? string : Message;

type Nested<Type, Message> = Type extends string | number | boolean | null | undefined
  ? never
  : NestedMessages<Message>;

type MessagesByName<Shape, Message> = {
  [At in Places<Shape> | { name: ''; type: never } as At['name']]?:
    | Message
    | Nested<At['type'], Message>
    | null
    | undefined;
};

// Properties and not methods, so that linters know them to be safe to destructure.

/** A form's methods, for handlers and effects. Each keeps its identity. */
export interface FormMethods<in out Shape = Untyped, Message = string> {
  /** Every field's value, by name, read from the DOM now. */
  getValues: () => FlatValues<Shape>;
  /** The whole form, nested and converted by the adapter but not validated. */
  getData: () => PartOf<OrUntyped<Shape>>;
  /** Writes a field's value. It counts as an edit, and reaches a controlled input's `onChange`. */
  setValue: <Name extends FieldName<Shape>>(name: Name, value: WritableAt<Shape, Name>) => void;
  /** `setValue` for several fields, nested or flat. */
  setValues: (values: WritableValues<Shape>) => void;
  /** Shows errors that stay until their field is edited or the form is submitted. `''` is the form. */
  setErrors: (errors: MessagesByName<Shape, Message>) => void;
  /** Takes away the errors of these fields or groups, or all of them. */
  clearErrors: (names?: FieldName<Shape> | readonly FieldName<Shape>[]) => void;
  /**
   * Validates these fields or groups, or the whole form. It shows the errors unless `silent`, and
   * with `focus`, focuses the first.
   */
  validate: (
    names?: FieldName<Shape> | readonly FieldName<Shape>[],
    options?: { silent?: boolean | undefined; focus?: boolean | undefined },
  ) => Promise<boolean>;
  /** Submits the form. Resolves to whether it was valid and `config.onSubmit`, if any, succeeded. */
  submit: (submitter?: HTMLElement | null) => Promise<boolean>;
  /** Returns the fields to their defaults, which `values` replaces, and clears the state. */
  reset: (values?: WritableValues<Shape>) => void;
  /** Makes the present values count as clean. */
  resetDirty: () => void;
  /** Focuses a field, or for a widget, its visible control. */
  focus: (name: FieldName<Shape>) => void;
  /** A field's control, or the first of several. */
  getElement: (name: FieldName<Shape>) => HTMLElement | null;
}

// `in out` has TypeScript compare two forms by their type arguments, not member by member. That is
// quick, and it is what lets any typed form pass for the bare type, whose arguments are `any`.

/**
 * The form object: what `createForm` returns, and the hook's `store`. With no type arguments it
 * takes any form's, and any name compiles.
 */
export interface FormStore<in out Shape = Untyped, in out Message = Untyped, in out Data = Untyped>
  extends FormMethods<Shape, Message> {
  /** Starts to validate a form, letting go of any other. */
  attach: (form: HTMLFormElement) => void;
  /** Releases every listener, observer, timer and pending check. */
  detach: () => void;
  /** Lays a config over the one that the form was created with, in place of the last. */
  configure: (config: Config<Shape, Message, Data>) => void;
  /** The state as it is now. The same object until something changes. */
  getState: () => FormState<Shape, KnownMessage<Message>>;
  /** Calls `listener` after a change to the state, or to one field's. Returns the way to stop. */
  subscribe: (listener: () => void, name?: FieldName<Shape>) => () => void;
}
