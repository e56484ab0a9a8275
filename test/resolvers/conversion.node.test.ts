import { describe, expect, test } from 'vitest';
import { kitsWith, submit } from './libraries';

function run(kit, shape, values, posted?, options?) {
  return submit(kit.resolver(kit.object(shape), options), values, posted);
}

async function dataOf(kit, shape, values, posted?, options?) {
  const { errors, data } = await run(kit, shape, values, posted, options);
  expect(errors).toEqual({});
  return data;
}

describe.each(kitsWith())('%s', (library, kit) => {
  test('text arrives as typed, and a blank is an empty string', async () => {
    const shape = { a: kit.string(), b: kit.string(), c: kit.string() };
    const a = ' Zoë 👩‍💻 ３７ ℃\n007 ';
    expect(await dataOf(kit, shape, { a, b: '' })).toEqual({ a, b: '', c: '' });
  });

  test('a blank optional string is absent, except where the schema asks for blanks', async () => {
    const data = await dataOf(kit, { a: kit.optional(kit.string()) }, { a: '' });
    expect(data).toStrictEqual(/Yup|Joi/.test(library) ? { a: '' } : {});
  });

  test('clearing a string does not bring its default back', async () => {
    const shape = { a: kit.withDefault(kit.string(), 'x') };
    expect(await dataOf(kit, shape, { a: '' })).toEqual({ a: '' });
  });

  test('a number needs no coercion, and a blank one is absent, null or its default', async () => {
    const shape = {
      a: kit.number(),
      b: kit.optional(kit.number()),
      c: kit.nullable(kit.number()),
      d: kit.withDefault(kit.number(), 7),
    };
    const data = await dataOf(kit, shape, { a: '1.234,5', b: ' ', c: '', d: '' });
    expect(data).toStrictEqual({ a: 1234.5, c: null, d: 7 });
  });

  test('a blank required number is an error, never zero', async () => {
    const { errors } = await run(kit, { a: kit.number() }, { a: '' });
    expect(Object.keys(errors)).toEqual(['a']);
  });

  test("refused text is an error that the schema's casting cannot overrule", async () => {
    const shape = { a: kit.number(), b: kit.date(), c: kit.date(), d: kit.boolean() };
    const values = { a: '0x10', b: '2026-02-30', c: '03/04/2026', d: 'maybe' };
    expect(await run(kit, shape, values)).toEqual({
      data: undefined,
      errors: {
        a: 'Enter a number',
        b: 'This date or time does not exist',
        c: 'The day and month are ambiguous: enter the date as YYYY-MM-DD',
        d: 'Choose yes or no',
      },
    });
  });

  test('a list or a group in place of one value is refused', async () => {
    const shape = { a: kit.number(), b: kit.string() };
    const { errors, data } = await run(kit, shape, { 'a.0': '0x10', b: ['x', 'y'] });
    expect(errors).toMatchObject({ 'a.0': 'Invalid value', b: 'Give only one value' });
    expect(data).toBeUndefined();
  });

  test('a choice among numbers is a number', async () => {
    expect(await dataOf(kit, { a: kit.oneOf(1, 2) }, { a: '2' })).toEqual({ a: 2 });
    expect((await run(kit, { a: kit.oneOf(1, 2) }, { a: '3' })).errors).toHaveProperty('a');
  });

  test('a box is true when ticked whatever its value, and else false against a default', async () => {
    const box = () => kit.withDefault(kit.boolean(), true);
    const data = await dataOf(
      kit,
      { a: box(), b: box(), c: box() },
      { a: 'true', b: 'false' },
      { a: ['no'], b: [] },
    );
    expect(data).toEqual({ a: true, b: false, c: false });
  });

  test('a yes or no choice is read in any case, its last entry wins, and a blank is absent', async () => {
    const shape = { a: kit.boolean(), b: kit.boolean(), c: kit.optional(kit.boolean()) };
    const data = await dataOf(kit, shape, { a: 'NO', b: ['0', 'accepted'], c: '' });
    expect(data).toStrictEqual({ a: false, b: true });
  });

  test('a box gives its own value to a string, a number or a list', async () => {
    const list = () => kit.array(kit.string());
    const data = await dataOf(
      kit,
      { a: kit.string(), b: kit.number(), c: list(), d: list(), e: kit.string() },
      { a: 'true', b: 'true', c: 'true', d: 'false', e: 'false' },
      { a: ['gift'], b: ['5'], c: ['red'], d: [], e: [] },
    );
    expect(data).toEqual({ a: 'gift', b: 5, c: ['red'], d: [], e: '' });
  });

  test("a date alone is midnight UTC, and a time is read in the adapter's zone", async () => {
    const shape = { day: kit.date(), at: kit.date(), none: kit.optional(kit.date()) };
    const values = { day: '2026-07-01', at: '2026-07-01T09:30', none: '' };
    expect(await dataOf(kit, shape, values, {}, { timeZone: 'Europe/Paris' })).toStrictEqual({
      day: new Date('2026-07-01T00:00Z'),
      at: new Date('2026-07-01T07:30Z'),
    });
  });

  test('a file input gives its files, and an empty one is absent', async () => {
    const file = new File(['x'], 'true');
    const data = await dataOf(
      kit,
      { one: kit.file(), none: kit.optional(kit.file()), many: kit.array(kit.file()) },
      { one: 'true', none: '', many: ['true', 'true'] },
      { one: [file], none: [], many: [file, file] },
    );
    expect(data).toStrictEqual({ one: file, many: [file, file] });
    expect(data.one).toBe(file);
  });

  test('lists come from indexes, repeats or brackets, and a blank one is empty', async () => {
    const list = () => kit.array(kit.number());
    const data = await dataOf(
      kit,
      { a: list(), b: list(), c: list(), d: list(), e: list(), f: list() },
      { 'a[1]': '2', 'a.0': '1', b: ['3', '4'], 'c[]': ['5'], d: '6', e: '' },
    );
    expect(data).toEqual({ a: [1, 2], b: [3, 4], c: [5], d: [6], e: [], f: [] });
  });

  test('indexes never shift', async () => {
    const shape = { a: kit.array(kit.nullable(kit.number())), b: kit.array(kit.boolean()) };
    const data = await dataOf(kit, shape, { 'a.0': '', 'a.2': '3', 'b.1': 'on' });
    expect(data).toEqual({ a: [null, null, 3], b: [false, true] });
  });

  test('objects, rows, tuples and records are followed', async () => {
    const data = await dataOf(
      kit,
      {
        rows: kit.array(kit.object({ n: kit.number(), done: kit.boolean() })),
        pair: kit.tuple(kit.string(), kit.number()),
        stock: kit.record(kit.number()),
      },
      { 'rows[0][n]': '1', 'rows.1.n': '2', 'pair.0': '3', 'pair.1': '4', 'stock.pears': '5' },
    );
    expect(data).toEqual({
      rows: [
        { n: 1, done: false },
        { n: 2, done: false },
      ],
      pair: ['3', 4],
      stock: { pears: 5 },
    });
  });

  test('a group of unticked boxes is false throughout, even against a default', async () => {
    const boxes = () => kit.object({ news: kit.boolean() });
    const shape = { a: boxes(), b: kit.withDefault(boxes(), { news: true }) };
    expect(await dataOf(kit, shape, {})).toEqual({ a: { news: false }, b: { news: false } });
  });

  test('an optional group with no fields is absent', async () => {
    const address = kit.object({ street: kit.filled() });
    const group = /Yup/.test(library) ? address.default(undefined) : kit.optional(address);
    expect(await dataOf(kit, { address: group }, {})).toEqual({});
  });

  test('a literal key wins over nesting', async () => {
    const shape = { email: kit.string(), 'email.0': kit.number(), 'a.b': kit.array(kit.number()) };
    const data = await dataOf(kit, shape, { email: 'x', 'email[0]': '1', 'a.b.0': '2' });
    expect(data).toEqual({ email: 'x', 'email.0': 1, 'a.b': [2] });
  });

  test('a submitter that the schema does not name is no error', async () => {
    const data = await dataOf(kit, { a: kit.number() }, { a: '1', intent: 'save' });
    expect(data).toMatchObject({ a: 1 });
  });

  test("the conversion's messages can be translated", async () => {
    const messages = { number: 'Zahl', date: (text, name) => `${name}: ${text}?` };
    const shape = { a: kit.number(), b: kit.date() };
    const { errors } = await run(kit, shape, { a: 'x', b: 'morgen' }, {}, { messages });
    expect(errors).toEqual({ a: 'Zahl', b: 'b: morgen?' });
  });

  test('the values alone are enough, and a schema that does not wait answers at once', () => {
    const resolver = kit.resolver(kit.object({ a: kit.number() }));
    expect(resolver({ a: '1' })).toEqual({});
    expect(resolver({ a: 'x' })).toEqual({ a: 'Enter a number' });
  });

  test("a wrapper's altered values win over what the controls would post", async () => {
    const data = await dataOf(
      kit,
      { a: kit.array(kit.string()), b: kit.optional(kit.file()), c: kit.boolean() },
      { a: 'false', b: '', c: 'true' },
      { a: ['red'], b: [new File(['x'], 'x.txt')], c: [] },
    );
    expect(data).toEqual({ a: [], c: true });
  });
});

describe.each(kitsWith('bigint'))('%s', (_library, kit) => {
  test('a bigint keeps every digit', async () => {
    const data = await dataOf(kit, { a: kit.bigint() }, { a: '-9 007 199 254 740 993' });
    expect(data).toEqual({ a: -9007199254740993n });
  });
});

describe.each(kitsWith('tagged'))('%s', (_library, kit) => {
  test("a discriminator decides how its branch's fields are read", async () => {
    const payment = kit.tagged(
      'kind',
      kit.object({ kind: kit.literal('cash'), id: kit.number() }),
      kit.object({ kind: kit.literal('bank'), id: kit.string() }),
    );
    const values = { 'p.0.kind': 'bank', 'p.0.id': '007', 'p.1.kind': 'cash', 'p.1.id': '007' };
    expect(await dataOf(kit, { p: kit.array(payment) }, values)).toEqual({
      p: [
        { kind: 'bank', id: '007' },
        { kind: 'cash', id: 7 },
      ],
    });
  });
});

describe.each(kitsWith('union'))('%s', (_library, kit) => {
  test('a union of single values takes the branch that the text fits', async () => {
    const size = () => kit.union(kit.literal('auto'), kit.literal(''), kit.number());
    const shape = { a: size(), b: size(), c: size() };
    const data = await dataOf(kit, shape, { a: 'auto', b: '', c: '1,5' });
    expect(data).toEqual({ a: 'auto', b: '', c: 1.5 });
    expect((await run(kit, { a: size() }, { a: '0x10' })).errors).toEqual({ a: 'Enter a number' });
  });

  test('a union of one and many follows the number of entries', async () => {
    const some = () => kit.union(kit.number(), kit.array(kit.number()));
    const data = await dataOf(kit, { a: some(), b: some() }, { a: '1', b: ['1', '2'] });
    expect(data).toEqual({ a: 1, b: [1, 2] });
  });

  test('a union of objects with no tag takes the branch that knows the fields', async () => {
    const contact = kit.union(kit.object({ mail: kit.filled() }), kit.object({ n: kit.number() }));
    expect(await dataOf(kit, { c: contact }, { 'c.n': '5' })).toEqual({ c: { n: 5 } });
  });
});
