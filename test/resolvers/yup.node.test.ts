import Joi from 'joi';
import { yupResolver } from 'rapid-form/resolvers/yup';
import * as superstruct from 'superstruct';
import { expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { submit } from './libraries';

test('each test runs once, though one of them waits', async () => {
  const quick = vi.fn(() => true);
  const slow = vi.fn(() => Promise.resolve(false));
  const schema = yup.object({
    a: yup.string().test('quick', quick),
    b: yup.string().test('slow', 'Taken', slow),
  });
  expect(await yupResolver(schema)({ a: '', b: '' })).toEqual({ b: 'Taken' });
  expect([quick.mock.calls.length, slow.mock.calls.length]).toEqual([1, 1]);
});

test('a test that throws or rejects is not taken for a pass', async () => {
  const testing = (check) => yupResolver(yup.object({ a: yup.string().test('t', check) }));
  expect(() => testing(() => JSON.parse('{'))({ a: '' })).toThrow(SyntaxError);
  await expect(testing(async () => JSON.parse('{'))({ a: '' })).rejects.toThrow(SyntaxError);
});

test('a blank string still meets min and oneOf, and an unticked box meets isTrue', () => {
  const schema = yup.object({
    a: yup.string().min(2),
    b: yup.string().oneOf(['x']),
    c: yup.boolean().isTrue(),
  });
  expect(Object.keys(yupResolver(schema)({ a: '', b: '' }))).toEqual(['a', 'b', 'c']);
});

test('a condition decides the type by its converted siblings', async () => {
  const resolver = yupResolver(
    yup.object({
      size: yup.mixed().when('exact', ([exact]) => (exact ? yup.number() : yup.string())),
      limit: yup
        .number()
        .when('exact', ([exact], self) => (exact ? self.nullable().defined() : self)),
      exact: yup.boolean(),
    }),
  );
  const exact = await submit(resolver, { size: '1,5', limit: '', exact: 'on' });
  expect(exact.data).toEqual({ size: 1.5, limit: null, exact: true });
  expect((await submit(resolver, { size: '1,5' })).data).toEqual({ size: '1,5', exact: false });
  expect(resolver({ size: '0x10', exact: 'on' })).toEqual({ size: 'Enter a number' });
});

test('a lazy schema may be recursive, and may be the whole schema', async () => {
  const node = yup.object({ n: yup.number(), next: yup.lazy(() => node.default(undefined)) });
  const { data } = await submit(yupResolver(yup.lazy(() => node)), { n: '1', 'next.n': '2,5' });
  expect(data).toEqual({ n: 1, next: { n: 2.5 } });
});

test("a test of the whole is the form's error, and one may name several fields", () => {
  const schema = yup
    .object({ a: yup.string(), b: yup.string() })
    .test('whole', 'Whole', () => false)
    .test('both', (_value, { createError }) => {
      const errors = ['a', 'b'].map((path) => createError({ path, message: path }));
      return new yup.ValidationError(errors);
    });
  expect(yupResolver(schema)({ a: '', b: '' })).toEqual({ '': 'Whole', a: 'a', b: 'b' });
});

test('a wrapper with only validate gets the strings, and reports every field', async () => {
  const schema = yup.object({ a: yup.string().required(), b: yup.string().required() });
  const validate = vi.fn((input, options) => schema.validate(input, options));
  const errors = await yupResolver({ validate })({ a: '', b: '', n: '1' });
  expect(Object.keys(errors)).toEqual(['a', 'b']);
  expect(validate.mock.calls[0][0]).toEqual({ a: '', b: '', n: '1' });
});

test.each([undefined, {}, yup.object, z.object({}), Joi.object(), superstruct.object()])(
  'something that is not a Yup schema gets a clear error (%#)',
  (schema) => {
    expect(() => yupResolver(schema)).toThrow(/yupResolver takes a Yup schema/);
  },
);
