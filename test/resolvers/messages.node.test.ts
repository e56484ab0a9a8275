import { type } from 'arktype';
import Joi from 'joi';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { submit } from './libraries';

const worded = [
  ['Zod 4', z.object({ a: z.number('Zahl!').min(1) })],
  ['Zod 4, a function', z.object({ a: z.int({ error: () => 'Zahl!' }).optional() })],
  ['Zod 4, coerced', z.object({ a: z.coerce.number('Zahl!').nullable() })],
  ['Zod Mini', mini.object({ a: mini.number('Zahl!') })],
  ['Zod 3', z3.object({ a: z3.number({ invalid_type_error: 'Zahl!' }) })],
  ['Zod 3, message', z3.object({ a: z3.number({ message: 'Zahl!' }) })],
  ['Yup', yup.object({ a: yup.number().typeError('Zahl!').required() })],
  ['Valibot', v.object({ a: v.pipe(v.number('Zahl!'), v.minValue(1)) })],
  ['Joi', Joi.object({ a: Joi.number().messages({ 'number.base': 'Zahl!' }) })],
];

test.each(worded)("%s: text that is no number gets the schema's own message", async (_, schema) => {
  const said = async (a, options?) => (await submit(schemaResolver(schema, options), { a })).errors;
  expect(await said('abc')).toEqual({ a: 'Zahl!' });
  expect(await said('1,234')).toEqual({ a: '1,234 is ambiguous: write 1234 or 1.234' });
  expect(await said('abc', { messages: { number: 'Mine' } })).toEqual({ a: 'Mine' });
});

test.each([
  ['Zod 4', z.object({ a: z.date('Datum!'), b: z.boolean('Ja?') })],
  ['Zod 3', z3.object({ a: z3.date({ message: 'Datum!' }), b: z3.boolean({ message: 'Ja?' }) })],
  ['Yup', yup.object({ a: yup.date().typeError('Datum!'), b: yup.boolean().typeError('Ja?') })],
  ['Valibot', v.object({ a: v.date('Datum!'), b: v.boolean('Ja?') })],
])('%s: so does text that is no date, or no yes or no', async (_library, schema) => {
  const { errors } = await submit(schemaResolver(schema), { a: 'soon', b: 'maybe' });
  expect(errors).toEqual({ a: 'Datum!', b: 'Ja?' });
});

test.each([
  ['Zod 3', z3.object({ a: z3.number({ required_error: 'Pflicht' }) })],
  ['Zod 4', z.object({ a: z.number({ error: ({ input }) => (input ? undefined : 'Pflicht') }) })],
  ['Yup', yup.object({ a: yup.number().required('Pflicht') })],
])('%s: a message for a missing number is not given to a wrong one', async (_library, schema) => {
  expect((await submit(schemaResolver(schema), { a: 'abc' })).errors.a).toBe('Enter a number');
});

test.each([
  ['Zod 4', z.object({ a: z.string().min(5).regex(/\d/), b: z.number() })],
  ['Zod 3', z3.object({ a: z3.string().min(5).regex(/\d/), b: z3.number() })],
  ['Yup', yup.object({ a: yup.string().min(5).matches(/\d/), b: yup.number().required() })],
  ['Valibot', v.object({ a: v.pipe(v.string(), v.minLength(5), v.regex(/\d/)), b: v.number() })],
  ['ArkType', type({ a: type(/\d/).atLeastLength(5), b: 'number' })],
  ['Joi', Joi.object({ a: Joi.string().min(5).pattern(/\d/), b: Joi.number().required() })],
])("%s: a form is told all of a field's messages", async (_library, schema) => {
  let all: Record<string, string[]> = {};
  const onMessages = (messages) => (all = messages);
  const { errors } = await submit(schemaResolver(schema), { a: 'x', b: 'y' }, {}, { onMessages });
  expect(all.a).toHaveLength(2);
  expect(all.a[0]).toBe(errors.a);
  expect(all.b).toEqual(['Enter a number']);
});

test('a wrapper that reports error.errors keeps its field messages', async () => {
  const errors = [{ path: ['a'], message: 'Too short' }];
  const likeZod = { safeParseAsync: async () => ({ success: false, error: { errors } }) };
  expect(await zodResolver(likeZod)({ a: '' })).toEqual({ a: 'Too short' });
});

test("a wrapper that throws Yup's error for one field keeps that field's message", async () => {
  const schema = yup.object({ a: yup.string().min(2, 'Too short') });
  const likeYup = { validate: (input) => schema.validate(input) };
  expect(await yupResolver(likeYup)({ a: '' })).toEqual({ a: 'Too short' });
});
