// Compiled, not run, by types.node.test.ts.
import { type } from 'arktype';
import { createForm } from 'rapid-form/dom';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import type { SchemaResolver, SubmitResult } from '../../src/data/resolver';

type Transforming = [{ a: string }, { a: number }];
type Plain = [{ a: number }, { a: number }];

declare function typesOf<Shape, Data>(resolver: SchemaResolver<Shape, string, Data>): [Shape, Data];

const zod4 = zodResolver(z.object({ a: z.string().transform(Number) }));
const zod3 = zodResolver(z3.object({ a: z3.string().transform(Number) }));
const valibot = schemaResolver(v.object({ a: v.pipe(v.string(), v.transform(Number)) }));
expectTypeOf(typesOf(zod4)).toEqualTypeOf<Transforming>();
expectTypeOf(typesOf(zod3)).toEqualTypeOf<Transforming>();
expectTypeOf(typesOf(valibot)).toEqualTypeOf<Transforming>();
expectTypeOf(
  typesOf(schemaResolver(type({ a: 'string.numeric.parse' }))),
).toEqualTypeOf<Transforming>();
expectTypeOf(typesOf(zodResolver(mini.object({ a: mini.number() })))).toEqualTypeOf<Plain>();
// Yup's object types are intersections, which only `branded` compares member by member.
const [yupShape, yupData] = typesOf(yupResolver(yup.object({ a: yup.number().required() })));
expectTypeOf(yupShape).branded.toEqualTypeOf<{ a: number }>();
expectTypeOf(yupData).branded.toEqualTypeOf<{ a: number }>();

const opaque = zodResolver({ safeParseAsync: (input: unknown) => z.any().safeParseAsync(input) });
expectTypeOf(typesOf(opaque)[0]).toBeAny();
expectTypeOf(typesOf(opaque)[1]).toBeAny();

// An adapter written inline types the handler beside it.
createForm({
  resolver: zodResolver(z.object({ a: z.string().transform(Number) })),
  onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ a: number }>(),
});

// @ts-expect-error: a shape is not a schema
zodResolver({ a: z.string() });
// @ts-expect-error: there is no such message
zodResolver(z.object({}), { messages: { numbr: '' } });

const submission = await parseSubmission(new FormData(), zod4);
expectTypeOf(submission).toExtend<SubmitResult>();
if (submission.success) expectTypeOf(submission.data).toEqualTypeOf<{ a: number }>();
else expectTypeOf(submission.errors).toEqualTypeOf<Record<string, string>>();
expectTypeOf(submission.values?.a).toEqualTypeOf<string | string[] | undefined>();

const own = await parseSubmission({ a: '1' }, (values) => ({ a: values.a ? null : 'Fill in' }));
if (own.success) expectTypeOf(own.data).toBeUnknown();
