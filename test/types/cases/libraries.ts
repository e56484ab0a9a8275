import { type } from 'arktype';
import Joi from 'joi';
import { type SchemaResolver, useField, useRapidForm } from 'rapid-form';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

type Data = { age: number; tags: string[]; jobs: { title: string }[] };
type FlatNames = 'age' | 'tags' | 'tags[]' | `tags.${number}` | `tags[${number}]` | 'jobs';
type RowName = `jobs.${number}` | `jobs[${number}]`;
type Names = FlatNames | RowName | `${RowName}.title`;

declare function namesOf<Form extends { focus: (n: never) => void }>(
  form: Form,
): Parameters<Form['focus']>[0];

test('Zod 4 gives the names and the data', () => {
  const form = useRapidForm({
    resolver: zodResolver(
      z.object({
        age: z.string().transform(Number),
        tags: z.array(z.string()).default([]),
        jobs: z.array(z.object({ title: z.string() })),
      }),
    ),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
    onInvalid: (errors) => expectTypeOf(errors.tags?.value).toEqualTypeOf<string[] | undefined>(),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
  form.refValidation(null, { onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>() });
});

test('Zod 3 gives the names and the data, whatever the order of the options', () => {
  const job = z3.object({ title: z3.string() });
  const schema = z3.object({ age: z3.number(), tags: z3.string().array(), jobs: job.array() });
  const form = useRapidForm({
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
    resolver: zodResolver(schema.refine(() => true)),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
});

test('Zod Mini gives the names and the data', () => {
  const jobs = mini.array(mini.object({ title: mini.string() }));
  const form = useRapidForm({
    resolver: zodResolver(
      mini.object({ age: mini.number(), tags: mini.array(mini.string()), jobs }),
    ),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
});

test('Yup gives the names and the data', () => {
  const schema = yup.object({
    age: yup.number().required(),
    tags: yup.array(yup.string().required()).required(),
    jobs: yup.array(yup.object({ title: yup.string().required() })).required(),
  });
  const form = useRapidForm({
    resolver: yupResolver(schema),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
  const { store } = useRapidForm({
    resolver: yupResolver(yup.object({ a: yup.array(yup.string()) })),
  });
  expectTypeOf(useField('a', store).value).toEqualTypeOf<string[]>();
});

test('Valibot gives the names and the data', () => {
  const jobs = v.array(v.object({ title: v.string() }));
  const form = useRapidForm({
    resolver: schemaResolver(v.object({ age: v.number(), tags: v.array(v.string()), jobs })),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
});

test('ArkType gives the names and the data', () => {
  const jobs = type({ title: 'string' }).array();
  const schema = type({ age: 'string.numeric.parse', tags: 'string[]', jobs });
  const form = useRapidForm({
    resolver: schemaResolver(schema),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<Names>();
  // @ts-expect-error: a schema needs an adapter, though this one is a function
  useRapidForm({ resolver: schema });
});

test('a schema that declares no types leaves the form untyped, or takes a type argument', () => {
  const resolver = schemaResolver(Joi.object({ age: Joi.number() }));
  expectTypeOf(namesOf(useRapidForm({ resolver }))).toEqualTypeOf<string>();
  expectTypeOf(namesOf(useRapidForm<Data>({ resolver }))).toEqualTypeOf<Names>();
  const opaque = zodResolver({ safeParseAsync: async (input: unknown) => input });
  expectTypeOf(namesOf(useRapidForm({ resolver: opaque }))).toEqualTypeOf<string>();
  expectTypeOf(namesOf(useRapidForm<Data>({ resolver: opaque }))).toEqualTypeOf<Names>();
});

test('an adapter can be called with any values, and wrapped', () => {
  const schema = z.object({ age: z.number().default(1), tags: z.array(z.string()) });
  const adapter = zodResolver(schema);
  adapter({ tags: ['a'], other: '' });
  useRapidForm({ resolver: (values, context) => adapter(values, context) });
  const same: SchemaResolver<z.output<typeof schema>> = adapter;
  const wrapped: SchemaResolver<z.output<typeof schema>> = (values, context) =>
    adapter({ ...values, tags: values.tags.filter(Boolean) }, context);
  wrapped({ age: '1', tags: [] });
  const { errors } = useRapidForm({
    resolver: wrapped,
    onSubmit: (data) => expectTypeOf(data.age).toEqualTypeOf<number>(),
  });
  // @ts-expect-error: misspelt
  errors.aeg;
});

test('a form that switches between schemas takes the union of their types', () => {
  const steps = [
    zodResolver(z.object({ name: z.string() })),
    zodResolver(z.object({ age: z.number() })),
  ];
  const form = useRapidForm<{ name: string } | { age: number }>({
    resolver: steps[Date.now() % 2],
  });
  expectTypeOf(namesOf(form)).toEqualTypeOf<'name' | 'age'>();
});
