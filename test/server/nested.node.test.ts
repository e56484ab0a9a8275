import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { hasOrdinaryPrototypes } from '../data/awkward-names';
import { kitsWith } from '../resolvers/libraries';
import { formData, JSON_TYPE, post } from './requests';

const passAll = () => ({});
const anything = zodResolver(z.looseObject({}));
const wrapped = (adapter) => (values, context) => adapter(values, context);
const asJson = (value) => post(JSON_TYPE, JSON.stringify(value));

describe.each(kitsWith())('with %s', (_library, kit) => {
  const adapter = kit.resolver(
    kit.object({
      address: kit.object({ city: kit.filled(), floor: kit.nullable(kit.number()) }),
      tags: kit.array(kit.string()),
      rows: kit.array(kit.object({ x: kit.number(), done: kit.boolean() })),
      due: kit.date(),
    }),
  );
  const order = {
    address: { city: 'Oslo', floor: null },
    tags: ['a', 'b'],
    rows: [
      { x: 1.125, done: true },
      { x: -2, done: false },
    ],
    due: new Date('2031-05-06T09:00:00.123Z'),
  };

  test('an object, its JSON and a form with an entry for each leaf give the same data', async () => {
    const leaves = new URLSearchParams(
      'address.city=Oslo&address.floor=&tags=a&tags=b&rows.0.x=1.125&rows.0.done=true&rows.1.x=-2&rows.1.done=false&due=2031-05-06T09:00:00.123Z',
    );
    for (const resolver of [adapter, wrapped(adapter)]) {
      for (const input of [order, asJson(order), formData(leaves)]) {
        expect(await parseSubmission(input, resolver)).toEqual({ success: true, data: order });
      }
    }
  });

  test('an error in nested input is on the name of its leaf', async () => {
    const bad = { ...order, address: { city: '', floor: 1 }, rows: [{ x: 'many', done: true }] };
    for (const resolver of [adapter, wrapped(adapter)]) {
      const { errors, values } = await parseSubmission(asJson(bad), resolver);
      expect(Object.keys(errors).sort()).toEqual(['address.city', 'rows.0.x']);
      expect(values).toMatchObject({ 'address.floor': '1', 'rows.0.x': 'many', tags: ['a', 'b'] });
    }
  });

  test('null stays null for a nullable boolean', async () => {
    const resolver = kit.resolver(kit.object({ a: kit.nullable(kit.boolean()) }));
    for (const input of [{ a: null }, asJson({ a: null })]) {
      expect((await parseSubmission(input, resolver)).data).toEqual({ a: null });
    }
  });
});

test('a key that JSON leaves out is absent, and one that a flat object does is an unticked box', async () => {
  const resolver = zodResolver(z.object({ id: z.number(), on: z.boolean().default(true) }));
  expect((await parseSubmission(asJson({ id: 1 }), resolver)).data).toEqual({ id: 1, on: true });
  expect((await parseSubmission({ id: 1 }, resolver)).data).toEqual({ id: 1, on: false });
});

test('what names could not spell reaches a schema as it was sent', async () => {
  const value = { a: { 'b.c': 1, 'd[0]': [], '': {} }, e: { 0: 'x\r\n' }, f: [[1], [], [null]] };
  expect((await parseSubmission(asJson(value), anything)).data).toStrictEqual(value);
});

test("a resolver of one's own gets a text for each leaf, and the data is those texts", async () => {
  const resolver = vi.fn(passAll);
  const input = { a: { b: 1, c: null }, tags: [true, 'x'], none: [], rows: [{ at: new Date(0) }] };
  const { data } = await parseSubmission(input, resolver);
  const at = '1970-01-01T00:00:00.000Z';
  expect(resolver.mock.calls[0][0]).toEqual({
    'a.b': '1',
    'a.c': '',
    tags: ['true', 'x'],
    none: [],
    'rows.0.at': at,
  });
  expect(data).toEqual({ a: { b: '1', c: '' }, tags: ['true', 'x'], none: [], rows: [{ at }] });
});

test("the data of a resolver of one's own has the shape that was sent", async () => {
  const value = { qty: { 90210: '1' }, mail: { 'a@b.c': 'x' }, none: {}, grid: [['1'], []] };
  expect((await parseSubmission(asJson(value), passAll)).data).toStrictEqual(value);
});

test('a large number as a key in JSON is no index, for any resolver', async () => {
  const value = { qty: { 9000000: '1' } };
  const adapter = zodResolver(z.object({ qty: z.record(z.string(), z.string()) }));
  for (const resolver of [passAll, adapter, wrapped(adapter)]) {
    expect((await parseSubmission(asJson(value), resolver)).data).toEqual(value);
  }
});

test('a text that a wrapper changes is the one that the schema gets', async () => {
  const adapter = zodResolver(z.object({ a: z.object({ n: z.number() }) }));
  const wrapper = (values, context) => adapter({ ...values, 'a.n': '2' }, context);
  expect((await parseSubmission({ a: { n: 1 } }, wrapper)).data).toEqual({ a: { n: 2 } });
});

test('a nested file is delivered, and like a nested secret is not sent back', async () => {
  const input = {
    user: { cv: new File(['x'], 'cv.txt'), name: 'Ann', password: 'p' },
    iban: { a: 1 },
  };
  const resolver = zodResolver(z.object({ user: z.object({ cv: z.file() }) }));
  expect((await parseSubmission(input, resolver)).data.user.cv).toBe(input.user.cv);
  const failure = await parseSubmission(input, () => ({ '': 'No' }), { omit: ['iban'] });
  expect(failure.values).toEqual({ 'user.name': 'Ann' });
});

describe.each([
  ['an adapter', anything],
  ["a resolver of one's own", passAll],
])('with %s', (_kind, resolver) => {
  const formErrorOf = async (input, limits?) =>
    (await parseSubmission(input, resolver, { limits })).formError;
  const nested = (depth, leaf) =>
    Array(depth)
      .fill(0)
      .reduce((a) => ({ a }), leaf);

  test('no key reaches a prototype, and the input is left as it was', async () => {
    const json = '{"__proto__":{"x":1},"a":{"__proto__":{"x":1},"b":[{"__proto__":1,"c":"1"}]}}';
    const input = JSON.parse(json);
    const { data } = await parseSubmission(input, resolver);
    expect(JSON.stringify(data)).toBe('{"a":{"b":[{"c":"1"}]}}');
    expect(hasOrdinaryPrototypes(data)).toBe(true);
    expect(JSON.stringify(input)).toBe(json);
  });

  test('depth counts as the segments of a name', async () => {
    for (const send of [(value) => value, asJson]) {
      expect(await formErrorOf(send(nested(32, ['x'])))).toBeUndefined();
      expect(await formErrorOf(send(nested(33, 'x')))).toMatch(/nameSegments limit of 32/);
    }
    expect(await formErrorOf(nested(100_000, 'x'))).toMatch(/nameSegments limit of 32/);
  });

  test('circular input is called that, and an object used twice is fine', async () => {
    const row = { a: '1' };
    const input = { rows: [row, row] };
    expect(await formErrorOf(input)).toBeUndefined();
    row.parent = input;
    expect(await formErrorOf(input)).toBe('The submission is circular');
  });

  test('an object that doubles at each level is read no further than the limit', async () => {
    const doubling = Array(30)
      .fill(0)
      .reduce((a) => ({ a, b: a }), {});
    expect(await formErrorOf(doubling)).toMatch(/entries limit/);
  });

  test('rows count as array slots', async () => {
    expect(await formErrorOf({ a: [{}, {}] }, { arraySlots: 2 })).toBeUndefined();
    expect(await formErrorOf({ a: [{}, {}, {}] }, { arraySlots: 2 })).toMatch(/arraySlots limit/);
  });

  test.each([() => {}, Symbol('s'), new Set(), /x/])('a nested %s is no form data', async (b) => {
    expect(await formErrorOf({ a: { b } })).toBe('The submission is not form data');
  });
});

test('a nested name that is both a value and a group is refused, however it is spelt', async () => {
  for (const key of ['b.c', 'b[c]']) {
    const { errors } = await parseSubmission({ a: { b: '1', [key]: '2' } }, passAll);
    expect(errors).toEqual({ 'a.b': 'This name is used for both a value and a group' });
  }
});

test("an adapter's failure gives back what any resolver's does, even past a limit", async () => {
  const input = {
    user: { cv: new File(['x'], 'cv.txt'), tags: ['a', 1], none: [], at: null, pin: '1' },
    rows: [{ a: true }, { a: 2 }],
  };
  for (const limits of [{}, { entries: 7 }]) {
    const [one, other] = await Promise.all(
      [zodResolver(z.object({ id: z.number() })), () => ({ '': 'No' })].map((resolver) =>
        parseSubmission(input, resolver, { limits }),
      ),
    );
    expect(one.values).toMatchObject({ 'user.tags': ['a', '1'], 'rows.0.a': 'true' });
    expect(one.values).toEqual(other.values);
  }
});

test('an object that looks like a React element is converted like any other', async () => {
  const resolver = zodResolver(z.object({ a: z.object({ n: z.number() }) }));
  const { data } = await parseSubmission(asJson({ a: { $$typeof: 1, n: '5' } }), resolver);
  expect(data).toEqual({ a: { n: 5 } });
});
