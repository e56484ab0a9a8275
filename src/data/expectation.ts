import { toKey } from './names';

/** One entry of a form, as a native POST carries it. */
export type Posted = string | File;

/** How the people who fill in a form write times and numbers. */
export interface Notation {
  timeZone?: string;
  /** The locale's group separator and decimal mark. Empty where a machine wrote the text. */
  separators?: string;
}

/** A value of the app's own, boxed to tell it from text that a person typed. */
export type Held = [value: unknown];

/** A part of a schema that is inspected only once a form reaches it, so a schema may be recursive. */
export type Deferred = () => Expectation;

/** The entry of a group's member, read as `expected` would read it. */
export type EntryAt = (key: string, expected: Expectation) => Posted | Held | undefined;

/** The objects and lists around a value so far, nearest first. The last only holds the root. */
export type Parents = Record<string, unknown>[];

/** What a schema wants at one place, in terms that are the same for every schema library. */
export interface Expectation {
  /** None for a schema that does not say, which is given the text as it is. */
  kind?: 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'file' | 'array' | 'object';
  optional?: boolean;
  nullable?: boolean;
  hasDefault?: boolean;
  /** The schema has a value for anything that it refuses, and so for a missing key. */
  hasFallback?: boolean;
  /** The value may be `undefined`, yet its key must be there. */
  needsKey?: boolean;
  /** Blank text is given as `''`, though the value is optional. */
  keepsBlank?: boolean;
  /** Whether `''` could never pass. Finding out may run the schema, so it is asked late. */
  refusesBlank?: () => boolean;
  /** A number with no fraction. */
  isWhole?: boolean;
  /** What the app has told the schema to say of text that is not of this kind, if anything. */
  ownMessage?: (text: string) => string | undefined;
  /** The only values allowed, for a literal or an enum. */
  literals?: unknown[];
  /** An object's keys, or a tuple's indexes. */
  fields?: Map<string, Deferred>;
  /** Keys of `fields` that read as a path, such as `'email.0'`, by their dotted spelling. */
  literalKeys?: Map<string, string>;
  /** Keys outside `fields` that the schema must not be given. */
  ignores?: (key: string) => boolean;
  /** A list's items, or a record's values. */
  rest?: Deferred;
  /** A union's branches, none of them a union. */
  options?: Expectation[];
  /** A union's ways to pick a branch. They come with it, so that Yup's adapter goes without. */
  forValue?: (entries: Posted[], notation: Notation) => Expectation;
  forGroup?: (keys: string[], entryAt: EntryAt) => Expectation;
  /** For a schema that depends on the data: takes the unconverted value. */
  resolve?: (value: unknown, parents: Parents) => Expectation;
  /** How many tests one value can fail, in a library that cannot bear too many issues. */
  tests?: number;
  /** The app's own code is handed the very object that was built, and may change it. */
  exposed?: boolean;
}

/** Remembers what `inspect` says of each schema for as long as that schema lives. */
export function cached<Schema extends object, Answer>(
  inspect: (schema: Schema) => Answer,
): (schema: Schema) => Answer {
  const answers = new WeakMap<Schema, Answer>();
  return (schema) => {
    return answers.get(schema) ?? (answers.set(schema, inspect(schema)).get(schema) as Answer);
  };
}

/** An object or a list: `members` are its keys or tuple items, and `rest` covers any other. */
export function containerOf<Schema>(
  kind: 'object' | 'array',
  inspect: (schema: Schema) => Expectation,
  members?: Record<string, Schema> | readonly Schema[],
  rest?: Schema | null,
): Expectation {
  const fields = new Map<string, Deferred>();
  const literalKeys = new Map<string, string>();
  for (const [key, member] of Object.entries(members ?? {})) {
    if (key === '__proto__') continue;
    fields.set(key, () => inspect(member));
    if (/[.[]/.test(key)) literalKeys.set(toKey(key), key);
  }
  return { kind, fields, literalKeys, rest: rest ? () => inspect(rest) : undefined };
}

/** A literal or an enum. Text that is not itself one of the values is read as the others' type. */
export function literalsOf(values: unknown[]): Expectation {
  const literals = values.filter((value) => value != null);
  const type = typeof (literals.find((value) => typeof value !== 'string') ?? '');
  return {
    kind: type === 'number' || type === 'bigint' || type === 'boolean' ? type : 'string',
    literals,
    isWhole: literals.every((value) => typeof value !== 'number' || Number.isInteger(value)),
    nullable: values.includes(null),
    optional: values.includes(undefined),
    needsKey: values.includes(undefined),
  };
}

/** An instance of a class. Of all classes, a form can give only dates and files. */
export function instanceOf(type?: { name: string }): Expectation {
  if (type === Date) return { kind: 'date' };
  return /^(File|Blob)$/.test(`${type?.name}`) ? { kind: 'file' } : {};
}
