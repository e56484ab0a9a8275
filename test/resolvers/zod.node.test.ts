import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z as z4 } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as early4 } from 'zod3/v4';
import { submit } from './libraries';

describe.each([
  ['Zod 4', z4],
  ['Zod 4.0', early4],
  ['Zod 3', z3],
])('%s', (_version, z) => {
  test('each refinement runs once, though one returns a promise without being async', async () => {
    const quick = vi.fn(() => true);
    const slow = vi.fn(() => Promise.resolve(false));
    const row = z.object({ b: z.string().refine(slow, 'Taken') });
    const schema = z.object({ a: z.string().refine(quick), rows: z.array(row).optional() });
    expect(await zodResolver(schema)({ a: '', 'rows.0.b': '' })).toEqual({ 'rows.0.b': 'Taken' });
    expect([quick.mock.calls.length, slow.mock.calls.length]).toEqual([1, 1]);
  });

  test('a refinement that rejects makes the resolver reject', async () => {
    const schema = z.object({ a: z.string().refine(() => Promise.reject(new Error('offline'))) });
    await expect(zodResolver(schema)({ a: '' })).rejects.toThrow('offline');
  });

  test("data is the schema's output, after an async transform too", async () => {
    const schema = z.object({ a: z.number().transform(async (a) => a * 2) });
    expect((await submit(zodResolver(schema), { a: '2' })).data).toEqual({ a: 4 });
  });

  test('a refinement of the whole names a field, or else the form', async () => {
    const schema = z
      .object({ a: z.string() })
      .refine(() => false, { message: 'Here', path: ['a'] })
      .refine(() => false, 'Whole');
    expect(await zodResolver(schema)({ a: '' })).toEqual({ a: 'Here', '': 'Whole' });
  });

  test('wrappers, pipes, enums, intersections and lazy schemas are followed', async () => {
    const tree = z.lazy(() => z.object({ n: z.number(), kids: z.array(tree) }));
    const schema = z
      .object({
        a: z.number().brand('a').readonly().catch(0),
        b: z.number().pipe(z.number().int()),
        c: z.nativeEnum({ 0: 'Low', 1: 'High', Low: 0, High: 1 }),
        d: z.enum(['x', 'y']).nullable(),
        e: z.union([z.number(), z.undefined()]),
        tree,
      })
      .and(z.object({ f: z.coerce.boolean() }));
    const values = { a: '1', b: '2', c: '1', d: '', e: '', f: 'false', 'tree.n': '3' };
    expect(await submit(zodResolver(schema), { ...values, 'tree.kids.0.n': '4' })).toEqual({
      errors: {},
      data: { a: 1, b: 2, c: 1, d: null, f: false, tree: { n: 3, kids: [{ n: 4, kids: [] }] } },
    });
  });

  test('coerce does not get to accept refused text, nor to make a blank zero', async () => {
    const schema = z.object({ a: z.coerce.number(), b: z.coerce.number() });
    const errors = await zodResolver(schema)({ a: '0x10', b: '' });
    expect(Object.keys(errors)).toEqual(['a', 'b']);
  });

  test("a field's preprocess gets the text, and an object's gets converted members", async () => {
    const price = z.preprocess((text) => Number(text.replace('$', '')), z.number());
    const schema = z.preprocess((all) => all, z.object({ price, count: z.number() }));
    const { data } = await submit(zodResolver(schema), { price: '$5', count: '2' });
    expect(data).toEqual({ price: 5, count: 2 });
  });

  test('a wrong choice elsewhere in a branch does not change the branch', async () => {
    const schema = z.discriminatedUnion('kind', [
      z.object({ kind: z.enum(['a', 'b']), id: z.number() }),
      z.object({ kind: z.literal('c'), id: z.string(), agree: z.literal(true), s: z.enum(['s']) }),
    ]);
    const errors = await zodResolver(schema)({ kind: 'c', id: 'text', agree: 'false', s: '' });
    expect(Object.keys(errors)).toEqual(['agree', 's']);
  });

  test("fields may be named after an object's methods", async () => {
    const car = z.object({ constructor: z.string(), valueOf: z.number().optional() });
    const resolver = zodResolver(z.object({ toString: z.number(), car }));
    const { errors, data } = await submit(resolver, { toString: '1', 'car.constructor': 'Lotus' });
    expect(errors).toEqual({});
    expect(JSON.stringify(data)).toBe('{"toString":1,"car":{"constructor":"Lotus"}}');
  });

  test('a wrapper with only safeParseAsync gets the strings', async () => {
    const schema = z.object({ box: z.literal('true'), a: z.object({ b: z.string().min(2) }) });
    const resolver = zodResolver({ safeParseAsync: (input) => schema.safeParseAsync(input) });
    const { errors } = await submit(resolver, { box: 'true', 'a.b': '1' }, { box: ['on'] });
    expect(Object.keys(errors)).toEqual(['a.b']);
  });
});

test("Zod 4 and Mini answer at once where refinements do not wait, in the schema's words", () => {
  const classic = z4.object({ a: z4.string().refine(Boolean, 'Fill in'), b: z4.string().min(2) });
  expect(zodResolver(classic)({ a: '', b: '' })).toEqual({
    a: 'Fill in',
    b: 'Too small: expected string to have >=2 characters',
  });
  const small = mini.object({ a: mini.string().check(mini.refine(Boolean, 'Fill in')) });
  expect(zodResolver(small)({ a: '' })).toEqual({ a: 'Fill in' });
});

test('Zod 4 follows recursive getters, and records keyed by an enum', async () => {
  const days = z4.enum(['mon', 'tue']);
  const node = z4.object({
    all: z4.record(days, z4.boolean()),
    some: z4.partialRecord(days, z4.string()),
    get next() {
      return node.optional();
    },
  });
  const { data } = await submit(zodResolver(node), { 'all.mon': 'on', 'next.some.tue': 'x' });
  expect(data).toStrictEqual({
    all: { mon: true, tue: false },
    some: {},
    next: { all: { mon: false, tue: false }, some: { tue: 'x' } },
  });
});

test.each([undefined, null, {}, { a: z4.string() }, z4.object, yup.object()])(
  'something that is not a Zod schema gets a clear error (%#)',
  (schema) => {
    expect(() => zodResolver(schema)).toThrow(/zodResolver takes a Zod schema/);
  },
);

test('a misspelt time zone is reported when the adapter is made', () => {
  expect(() => zodResolver(z4.object({}), { timeZone: 'Europe/Pariss' })).toThrow(/Pariss/);
});
