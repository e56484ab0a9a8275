import type { FlatValues, NestedText, RulePlaces, Untyped } from '../data/shape';
import type { Constraints } from '../dom/constraints';

/** When a field is validated. A submit always validates. */
export type EventType = 'input' | 'blur' | 'change' | 'submit';

/** What an entry's `validation` is given. */
export type RuleInput<Text = string, Shape = Untyped> = {
  name: string;
  /** The field's value, or for a group, the nested values beneath it. */
  value: Text;
  /** Every field's value, by name. The rule runs again when one that it read changes. */
  values: FlatValues<Shape>;
  /** The form's own collection. Reading it counts as reading every field. */
  formElements: HTMLFormControlsCollection;
  /** Aborted when a newer edit makes this answer useless. */
  signal: AbortSignal;
};

type Answer<Message> =
  Message | null | undefined | false | PromiseLike<Message | null | undefined | false>;

/** A rule in short form: it returns a message, or `null`, `undefined` or `false` to pass. */
export type BareRule<Text = string, Message = string, Shape = Untyped> = (
  value: Text,
  values: FlatValues<Shape>,
  name: string,
) => Answer<Message>;

type OptionalConstraints = { [Key in keyof Constraints]?: Constraints[Key] | undefined };

/**
 * The rules of one field or group.
 *
 * @typeParam Text - What the field holds: `string[]` if it is list-valued, or a group's nested value.
 */
export interface ValidationEntry<Text = string, Message = string, in out Shape = Untyped>
  extends OptionalConstraints {
  /** Passes with `true` or another truthy value. A string is taken as the message. May be async. */
  validation?: ((input: RuleInput<Text, Shape>) => unknown) | undefined;
  /** Shown for any failure of this field, unless `validation` gives its own. */
  message?: Message | undefined;
  /** Overrides the form's `eventType` for this field. */
  eventType?: EventType | undefined;
  /** Milliseconds to wait before `validation`, which then runs only if all else passes. */
  debounce?: number | undefined;
  /** What an inline async `validation` closes over. While these stay the same, its answer is reused. */
  deps?: readonly unknown[] | undefined;
}

/**
 * Any function whose parameters fit. TypeScript takes no parameter types from signatures that
 * differ in their type parameters, so in a union the other member still supplies those.
 */
type Annotated<Given extends unknown[], Result> = {
  (...given: Given): Result;
  <_>(...given: Given): Result;
};

/** Where the shape is silent, a rule's value is a `string` unless the rule says otherwise. */
type UntypedRule<Message, Shape> =
  | BareRule<string, Message, Shape>
  | Annotated<[value: never, values: FlatValues<Shape>, name: string], Answer<Message>>
  | (Omit<ValidationEntry<string, Message, Shape>, 'validation'> & {
      validation?:
        | ValidationEntry<string, Message, Shape>['validation']
        | Annotated<[input: RuleInput<never, Shape>], unknown>;
    });

type Rule<Type, Message, Shape> = unknown extends Type
  ? UntypedRule<Message, Shape>
  : ValidationEntry<NestedText<Type>, Message, Shape> | BareRule<NestedText<Type>, Message, Shape>;

/** Rules by the name of a field or a group. In a key, `*` matches one segment. */
export type Validations<Shape, Message> = {
  [At in RulePlaces<Shape> as At['name']]?: Rule<At['type'], Message, Shape> | undefined;
};
