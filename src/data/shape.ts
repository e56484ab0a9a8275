// A form's shape is the type of its data, such as `{ email: string; jobs: { title: string }[] }`.
// These types work out from it which names the form has, and what each holds. A shape of
// `unknown` or `any` is an untyped form, which has every name.

// biome-ignore lint/suspicious/noExplicitAny: what the app has not described fits anywhere
export type Untyped = any;

/** `Type`, or `any` in place of `unknown`. */
export type OrUntyped<Type> = unknown extends Type ? Untyped : Type;

/** One name in a shape, in all its spellings, with the type that the shape has there. */
type Place<Name, Type> = { name: Name; type: Type };

type List<Item = unknown> = readonly Item[];

type MethodsOf<Type> = {
  [Key in keyof Type]-?: unknown extends Type[Key] ? never : Extract<Type[Key], CallableFunction>;
}[keyof Type];

/** The members of a union that one control holds: primitives, and instances such as a `File`. */
type Single<Type> = Type extends string | number | bigint | boolean | null | undefined | Date | Blob
  ? Type
  : Type extends List
    ? never
    : [MethodsOf<Type>] extends [never]
      ? never
      : Type;

/** The members of a union that have names beneath them: lists and plain objects. */
type Compound<Type> = unknown extends Type
  ? never
  : Type extends unknown
    ? [Single<Type>] extends [never]
      ? Type
      : never
    : never;

/** The members of a union that are one field: a single value, or a list of them. */
type Field<Type> = unknown extends Type
  ? Type
  : Type extends List<infer Item>
    ? [Compound<Item>] extends [never]
      ? Type
      : never
    : Single<Type>;

/** The lists and objects one level down. */
type Inner<Type> =
  Type extends List<infer Item>
    ? Compound<Item>
    : { [Key in keyof Type]-?: Compound<Type[Key]> }[keyof Type];

/** Whether a type goes on for ten levels, as a recursive one does. Each level is one small union. */
type IsEndless<Type, Levels extends List = []> = [Type] extends [never]
  ? false
  : Levels['length'] extends 10
    ? true
    : IsEndless<Inner<Type>, [...Levels, unknown]>;

/** An object's keys, less those of its index signatures, which would swallow the rest. */
type NamedKeys<Type> = string extends keyof Type
  ? keyof { [Key in keyof Type as string extends Key ? never : Key]: unknown } & keyof Type
  : keyof Type;

/** What may stand for a list's index after a dot and in brackets, and for any key of an object. */
type Spelling = { dotted: number | '*'; bracketed: number | '*'; anyKey: '*' };

/** A place and all beneath it. `Entered` counts the steps that were taken into endless types. */
type Walk<Type, Name extends string, As extends Spelling, Entered extends List> =
  | Place<Name, Type>
  | (unknown extends Type
      ? AnyBeneath<Name>
      : [Compound<Type>] extends [never]
        ? never
        : IsEndless<Compound<Type>> extends false
          ? Beneath<Compound<Type>, Name, As, Entered>
          : Entered['length'] extends 2
            ? AnyBeneath<Name>
            : Beneath<Compound<Type>, Name, As, [...Entered, unknown]>);

type AnyBeneath<Name extends string> = Place<`${Name}.${string}` | `${Name}[${string}`, unknown>;

type Beneath<
  Type,
  Name extends string,
  As extends Spelling,
  Entered extends List,
> = Type extends List
  ?
      | ([Field<Type>] extends [never] ? never : Place<`${Name}[]`, Type>)
      | (number extends Type['length']
          ? Walk<
              Type[number],
              `${Name}.${As['dotted']}` | `${Name}[${As['bracketed']}]`,
              As,
              Entered
            >
          : {
              [Index in keyof Type & `${number}`]: Walk<
                Type[Index],
                `${Name}.${Index | As['anyKey']}` | `${Name}[${Index}]`,
                As,
                Entered
              >;
            }[keyof Type & `${number}`])
  : Members<Type, `${Name}.`, As, Entered>;

type Member<
  Type,
  Key extends keyof Type,
  Prefix extends string,
  As extends Spelling,
  Entered extends List,
> = Key extends string | number
  ? Walk<Type[Key], `${Prefix}${Key | As['anyKey']}`, As, Entered>
  : never;

type Members<
  Type,
  Prefix extends string,
  As extends Spelling,
  Entered extends List,
> = Type extends unknown
  ?
      | Member<Type, NamedKeys<Type>, Prefix, As, Entered>
      // A record's key may hold dots, so nothing tells it from a name further down.
      | (string extends keyof Type
          ? Place<
              `${Prefix}${string}`,
              [Field<Type[keyof Type]>] extends [never] ? unknown : Type[keyof Type]
            >
          : never)
  : never;

type Walked<in out Shape, in out As extends Spelling> = {
  places: Members<NonNullable<Shape>, '', As, []>;
};

/**
 * Every field and group of a shape. A place's spellings share one entry, which keeps this small.
 * `Walked` and `infer` hide the walk while `Shape` is generic, when it would have no end.
 */
export type Places<
  Shape,
  As extends Spelling = { dotted: number; bracketed: number; anyKey: never },
> = (unknown extends Shape ? { places: Place<string, unknown> } : Walked<Shape, As>) extends {
  places: infer Found extends Place<string, unknown>;
}
  ? Found
  : never;

/** `Places`, and the same with `*` in their names. Several walks, since one would multiply them. */
export type RulePlaces<Shape> =
  | Places<Shape, { dotted: number | '*'; bracketed: number; anyKey: never }>
  | Places<Shape, { dotted: never; bracketed: '*'; anyKey: never }>
  | Places<Shape, { dotted: '*'; bracketed: never; anyKey: '*' }>;

/** The name of a place that is a field, and not only a group. */
export type NameIfField<At extends Place<string, unknown>> = [
  Field<Exclude<At['type'], null | undefined>>,
] extends [never]
  ? never
  : At['name'];

/** The name of any field or group of a form, in either spelling. Untyped, it is `string`. */
export type FieldName<Shape = unknown> = Places<Shape>['name'] & string;

/** What a field of this type holds: `string[]` for a list of single values, or else `string`. */
export type TextOf<Type> = unknown extends Type
  ? string
  : Type extends null | undefined
    ? never
    : Field<Type> extends never
      ? string
      : Type extends List
        ? string[]
        : string;

/** What the fields of this type hold, nested as the type is. A group's rule is given this. */
export type NestedText<Type> = unknown extends Type
  ? string
  : Type extends null | undefined
    ? never
    : [Single<Type>] extends [never]
      ? Type extends List<infer Item>
        ? number extends Type['length']
          ? NestedText<Item>[]
          : { -readonly [Key in keyof Type]: NestedText<Type[Key]> }
        : { -readonly [Key in keyof Type]: NestedText<Type[Key]> }
      : string;

/** `infer` keeps the compiler from trying every name while it has yet to learn which one is meant. */
type Lookup<ByName, Name> = (Name extends keyof ByName ? ByName[Name] : never) extends infer Found
  ? Found
  : never;

type TextByName<Shape> = { [At in Places<Shape> as At['name']]: TextOf<At['type']> };

/** What the field of this name holds. */
export type TextAt<Shape, Name> = unknown extends Shape ? string : Lookup<TextByName<Shape>, Name>;

/** Every field's value, by name. */
export type FlatValues<Shape> = unknown extends Shape
  ? Record<string, string>
  : { [At in Places<Shape> as Exclude<NameIfField<At>, `${string}[]`>]: TextOf<At['type']> } & {
      [At in Places<Shape> as Extract<At['name'], `${string}[]`>]?: string[];
    };

type DataByName<Shape> = { [At in Places<Shape> as At['name']]: OrUntyped<At['type']> };

/** The type that the shape has at this name. */
export type DataAt<Shape, Name> = unknown extends Shape ? Untyped : Lookup<DataByName<Shape>, Name>;

type ItemOf<Type> = unknown extends Type ? Untyped : Type extends List<infer Item> ? Item : never;

type ItemByName<Shape> = {
  [At in Places<Shape> as [ItemOf<At['type']>] extends [never]
    ? never
    : Exclude<At['name'], `${string}[]`>]: ItemOf<At['type']>;
};

/** The name of any list of a form. */
export type ListName<Shape> = keyof ItemByName<Shape> & string;

/** What a row of the list of this name holds. */
export type ItemAt<Shape, Name> = unknown extends Shape ? Untyped : Lookup<ItemByName<Shape>, Name>;

/** A type in which any member, at any depth, may be missing. */
export type PartOf<Type> = unknown extends Type
  ? Type
  : Type extends Single<Type>
    ? Type
    : Type extends List<infer Item>
      ? number extends Type['length']
        ? Type extends unknown[]
          ? PartOf<Item>[]
          : readonly PartOf<Item>[]
        : { [Key in keyof Type]: PartOf<Type[Key]> }
      : { [Key in keyof Type]?: PartOf<Type[Key]> };

/** What can be written to the fields of this type: any part of it, as itself or as text. */
export type Writable<Type> = unknown extends Type
  ? unknown
  :
      | (Type extends Single<Type>
          ? Type | string
          : Type extends List<infer Item>
            ? readonly Writable<Item>[]
            : { readonly [Key in keyof Type]?: Writable<Type[Key]> })
      | null
      | undefined;

type WritableByName<Shape> = { [At in Places<Shape> as At['name']]?: Writable<At['type']> };

/** What can be written to the field or group of this name. */
export type WritableAt<Shape, Name> = unknown extends Shape
  ? unknown
  : Lookup<WritableByName<Shape>, Name>;

/** Values for any of a form's fields, nested or flat. */
export type WritableValues<Shape> = unknown extends Shape
  ? object
  : // The first alone takes a value whose type is an interface, which fits no index signature.
    (Writable<Shape> & object) | WritableByName<Shape>;
