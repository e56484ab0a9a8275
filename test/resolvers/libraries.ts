import { type } from 'arktype';
import Joi from 'joi';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as early4 } from 'zod3/v4';

/** Runs a resolver as a submit does, and gives its errors and its data. */
export async function submit(resolver, values, posted = {}, context = {}) {
  let data: unknown;
  const errors = await resolver(values, {
    ...context,
    signal: new AbortController().signal,
    posted: (name) => (Object.hasOwn(posted, name) ? posted[name] : undefined),
    onData: (output) => {
      data = output;
    },
  });
  return { errors, data };
}

/** Posts a query string to the server, and gives what `submit` gives. */
export async function post(resolver, query) {
  const { errors = {}, data } = await parseSubmission(new URLSearchParams(query), resolver);
  return { errors, data };
}

/** A request that carries a value as JSON. */
export function asJson(value) {
  const headers = { 'content-type': 'application/json' };
  return new Request('http://localhost/', { method: 'POST', headers, body: JSON.stringify(value) });
}

function classicZod(zod, file) {
  return {
    resolver: zodResolver,
    string: () => zod.string(),
    filled: () => zod.string().min(1),
    uuid: () => (zod.uuid ? zod.uuid() : zod.string().uuid()),
    number: () => zod.number(),
    whole: () => (zod.int ? zod.int() : zod.number().int()),
    bigint: () => zod.bigint(),
    boolean: () => zod.boolean(),
    date: () => zod.date(),
    file,
    oneOf: (...values) => zod.union(values.map((value) => zod.literal(value))),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    withDefault: (schema, value) => schema.default(value),
    array: (item) => zod.array(item),
    someOf: (item) => zod.array(item).min(1),
    tuple: (...items) => zod.tuple(items),
    object: (shape) => zod.object(shape),
    record: (value) => zod.record(zod.string(), value),
    literal: (value) => zod.literal(value),
    union: (...options) => zod.union(options),
    wrappers: [
      (schema) => schema.refine(() => true),
      (schema) => schema.transform((value) => ({ was: value })),
      (schema) => schema.brand(),
      (schema) => schema.readonly(),
      (schema) => schema.pipe(zod.any()),
      (schema) => zod.lazy(() => schema),
    ],
    both: (left, right) => zod.intersection(left, right),
    tagged: (tag, ...options) => zod.discriminatedUnion(tag, options),
  };
}

const zodMini = {
  ...classicZod(mini, () => mini.file()),
  filled: () => mini.string().check(mini.minLength(1)),
  wrappers: [
    mini.readonly,
    (schema) => mini.lazy(() => schema),
    (schema) =>
      mini.pipe(
        schema,
        mini.transform((value) => ({ was: value })),
      ),
  ],
  optional: mini.optional,
  nullable: mini.nullable,
  withDefault: mini._default,
  someOf: (item) => mini.array(item).check(mini.minLength(1)),
};

const yupKit = {
  resolver: yupResolver,
  string: () => yup.string().defined(),
  filled: () => yup.string().required(),
  uuid: () => yup.string().uuid().defined(),
  number: () => yup.number().required(),
  whole: () => yup.number().integer().required(),
  wrappers: [
    (schema) => schema.label('Label'),
    (schema) => schema.test(async () => true),
    (schema) => yup.lazy(() => schema),
  ],
  when: (key, is, match, other) =>
    yup.mixed().when(key, ([value]) => (value === is ? match : other)),
  boolean: () => yup.boolean().required(),
  date: () => yup.date().required(),
  file: () => yup.mixed((value) => value instanceof File).required(),
  oneOf: (...values) => yup.mixed().oneOf(values).required(),
  // Yup makes up a missing object unless its default is `undefined`.
  optional: (schema) => (schema.type === 'object' ? schema.default(undefined) : schema).optional(),
  nullable: (schema) => schema.nullable(),
  withDefault: (schema, value) => schema.default(value),
  array: (item) => yup.array(item),
  someOf: (item) => yup.array(item).min(1),
  tuple: (...items) => yup.tuple(items),
  object: (shape) => yup.object(shape),
  record: (value) =>
    yup.lazy((all) => yup.object(Object.fromEntries(Object.keys(all).map((key) => [key, value])))),
  literal: (value) => yup.string().oneOf([value]),
  tagged: (tag, ...options) =>
    yup.lazy((row) => options.find((one) => one.fields[tag].isValidSync(row[tag])) ?? options[0]),
};

/** The same vocabulary in every library. A word that a library lacks is missing from its kit. */
export const kits = {
  'Zod 4': classicZod(z, () => z.file()),
  'Zod 3': classicZod(z3, () => z3.instanceof(File)),
  'Zod 4.0': classicZod(early4, () => early4.file()),
  'Zod Mini': zodMini,
  'Zod 4 through schemaResolver': { ...classicZod(z, () => z.file()), resolver: schemaResolver },
  Yup: yupKit,
  'Yup through schemaResolver': { ...yupKit, resolver: schemaResolver },
  Valibot: {
    resolver: schemaResolver,
    string: v.string,
    filled: () => v.pipe(v.string(), v.nonEmpty()),
    uuid: () => v.pipe(v.string(), v.uuid()),
    number: v.number,
    whole: () => v.pipe(v.number(), v.integer()),
    wrappers: [
      (schema) =>
        v.pipe(
          schema,
          v.check(() => true),
        ),
      (schema) =>
        v.pipe(
          schema,
          v.transform((value) => ({ was: value })),
        ),
      (schema) => v.pipe(schema, v.brand('Brand'), v.readonly()),
      (schema) => v.lazy(() => schema),
      (schema) => v.nonOptional(v.optional(schema)),
    ],
    both: (left, right) => v.intersect([left, right]),
    bigint: v.bigint,
    boolean: v.boolean,
    date: v.date,
    file: v.file,
    oneOf: (...values) => v.picklist(values),
    optional: v.optional,
    nullable: v.nullable,
    withDefault: v.optional,
    array: v.array,
    someOf: (item) => v.pipe(v.array(item), v.minLength(1)),
    tuple: (...items) => v.tuple(items),
    object: v.object,
    record: (value) => v.record(v.string(), value),
    literal: v.literal,
    union: (...options) => v.union(options),
    tagged: (tag, ...options) => v.variant(tag, options),
  },
  ArkType: {
    resolver: schemaResolver,
    string: () => type('string'),
    filled: () => type('string > 0'),
    uuid: () => type('string.uuid.v4'),
    number: () => type('number'),
    whole: () => type('number.integer'),
    wrappers: [
      (schema) => schema.narrow(() => true),
      (schema) => schema.pipe((value) => ({ was: value })),
      (schema) => schema.describe('described'),
    ],
    both: (left, right) => left.and(right),
    bigint: () => type('bigint'),
    boolean: () => type('boolean'),
    date: () => type('Date'),
    file: () => type('File'),
    oneOf: (...values) => type.enumerated(...values),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.or('null'),
    withDefault: (schema, value) => schema.default(typeof value === 'object' ? () => value : value),
    array: (item) => item.array(),
    someOf: (item) => item.array().atLeastLength(1),
    tuple: (...items) => type(items),
    object: (shape) => type(shape),
    record: (value) => type({ '[string]': value }),
    literal: (value) => type.unit(value),
    union: (...options) => type.or(...options),
    tagged: (_tag, ...options) => type.or(...options),
  },
  Joi: {
    resolver: schemaResolver,
    string: () => Joi.string().allow('').required(),
    filled: () => Joi.string().required(),
    uuid: () => Joi.string().uuid().required(),
    number: () => Joi.number().required(),
    whole: () => Joi.number().integer().required(),
    wrappers: [
      (schema) => schema.label('Label'),
      (schema) => schema.custom((value) => ({ was: value })),
      (schema) => Joi.alternatives(schema).required(),
    ],
    when: (key, is, then, otherwise) => Joi.when(key, { is, then, otherwise }),
    boolean: () => Joi.boolean().required(),
    date: () => Joi.date().required(),
    file: () => Joi.any().required(),
    oneOf: (...values) => Joi.valid(...values).required(),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.allow(null),
    withDefault: (schema, value) => schema.optional().default(value),
    array: (item) => Joi.array().items(item.optional()),
    someOf: (item) => Joi.array().items(item.optional()).min(1),
    tuple: (...items) => Joi.array().ordered(...items),
    object: (shape) => Joi.object(shape).required(),
    record: (value) => Joi.object().pattern(Joi.string(), value),
  },
};

/** The kits that have all these words, as rows for `describe.each`. */
export function kitsWith(...words) {
  return Object.entries(kits).filter(([, kit]) => words.every((word) => word in kit));
}
