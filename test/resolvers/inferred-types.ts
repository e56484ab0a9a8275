// Compiled, not run, by types.node.test.ts.
import { type } from 'arktype';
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

type Transforming = SchemaResolver<{ a: string }, string, { a: number }>;
type Plain = SchemaResolver<{ a: number }, string, { a: number }>;

const zod4 = zodResolver(z.object({ a: z.string().transform(Number) }));
const zod3 = zodResolver(z3.object({ a: z3.string().transform(Number) }));
const valibot = schemaResolver(v.object({ a: v.pipe(v.string(), v.transform(Number)) }));
expectTypeOf(zod4).toEqualTypeOf<Transforming>();
expectTypeOf(zod3).toEqualTypeOf<Transforming>();
expectTypeOf(valibot).toEqualTypeOf<Transforming>();
expectTypeOf(schemaResolver(type({ a: 'string.numeric.parse' }))).toEqualTypeOf<Transforming>();
expectTypeOf(zodResolver(mini.object({ a: mini.number() }))).toEqualTypeOf<Plain>();
expectTypeOf(yupResolver(yup.object({ a: yup.number().required() }))).toEqualTypeOf<Plain>();

const opaque = zodResolver({ safeParseAsync: (input: unknown) => z.any().safeParseAsync(input) });
expectTypeOf(opaque).toEqualTypeOf<SchemaResolver>();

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
