import { type } from 'arktype';
import fc from 'fast-check';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { awkwardName, hasOrdinaryPrototypes } from '../data/awkward-names';
import { kitsWith } from '../resolvers/libraries';
import { formData } from './requests';

const query = (text) => new URLSearchParams(text);
const anything = zodResolver(z.looseObject({}));
const passAll = () => ({});
const failAll = () => ({ '': 'No' });

afterEach(() => {
  vi.restoreAllMocks();
});

describe('input', () => {
  const resolver = zodResolver(
    z.object({ age: z.number(), tags: z.array(z.string()), news: z.boolean() }),
  );

  test.each([
    ['URLSearchParams', query('age=30&tags=a&tags=b&news=on')],
    ['FormData', formData(query('age=30&tags[]=a&tags[]=b&news=subscribe'))],
    ['a flat object', { age: '30', tags: ['a', 'b'], news: 'on', none: undefined }],
    ['flat JSON', { age: 30, 'tags.0': 'a', 'tags.1': 'b', news: true, none: null }],
  ])('%s gives typed data', async (_kind, input) => {
    expect(await parseSubmission(input, resolver)).toStrictEqual({
      success: true,
      data: { age: 30, tags: ['a', 'b'], news: true },
    });
  });

  test('a failure has the errors and what was typed, as plain JSON', async () => {
    const failure = await parseSubmission(query('age=x&tags=a&tags=b'), resolver);
    expect(failure).toStrictEqual({
      success: false,
      errors: { age: 'Enter a number' },
      values: { age: 'x', tags: ['a', 'b'] },
    });
  });

  test("line breaks are as in the browser's control, and a framework's entries are dropped", async () => {
    const input = { a: 'x\r\ny\rz', $ACTION_ID_1: '', '$ACTION_1:0': '{}' };
    expect((await parseSubmission(input, anything)).data).toEqual({ a: 'x\ny\nz' });
  });

  test('files survive a real multipart body, and empty file inputs are absent', async () => {
    const empty = new File([], '');
    const body = formData([
      ['cv', new File(['one'], 'cv.txt')],
      ['photo', empty],
      ['none', empty],
      ['more', empty],
      ['more', new File([], 'blank.txt')],
    ]);
    const files = z.array(z.file());
    const schema = z.object({ cv: z.file(), photo: z.file().optional(), none: files, more: files });
    const posted = await new Response(body).formData();
    const { data } = await parseSubmission(posted, zodResolver(schema));
    expect(await data.cv.text()).toBe('one');
    expect(data).not.toHaveProperty('photo');
    expect([data.none, data.more.map((file) => file.name)]).toEqual([[], ['blank.txt']]);
  });

  test('text is not taken for a file', async () => {
    const failure = await parseSubmission({ cv: 'a.txt' }, zodResolver(z.object({ cv: z.file() })));
    expect(failure.errors).toHaveProperty('cv');
  });

  test.each([null, undefined, 'a=1', 5, [], { a: new Map() }, Promise.resolve(), new Response()])(
    'what is no form is a failure (%#)',
    async (input) => {
      expect(await parseSubmission(input, anything)).toMatchObject({
        success: false,
        formError: 'The submission is not form data',
      });
    },
  );
});

describe("a failure's values", () => {
  const refilled = async (names, options?) => {
    const input = Object.fromEntries(names.map((name) => [name, 'x']));
    return Object.keys((await parseSubmission(input, failAll, options)).values);
  };

  test('leave out names with a word that marks a secret', async () => {
    const secrets = [
      ...['password', 'newPassword', 'PASSWORD2', 'newpassword', 'user[pass]', 'old_pwd', 'PIN'],
      ...['client-secret', 'APIToken', 'otp.0', 'cardNumber', 'cards[0].number', 'cvv', 'cvc2'],
    ];
    const plain = ['passenger', 'passport', 'shipping', 'secretary', 'discard', 'opinion'];
    expect(await refilled([...secrets, ...plain])).toEqual(plain);
  });

  test('leave out omitted fields and groups, in either spelling', async () => {
    const names = ['ssn', 'ssnKind', 'bank[0].iban', 'bank.1.iban'];
    expect(await refilled(names, { omit: ['ssn', 'bank.0'] })).toEqual(['ssnKind', 'bank.1.iban']);
  });

  test('leave out files', async () => {
    const input = { cv: new File(['x'], 'cv.txt'), name: 'Ann' };
    expect((await parseSubmission(input, failAll)).values).toEqual({ name: 'Ann' });
  });
});

describe('resolvers', () => {
  test("a resolver of one's own gets flat values, and the data is those values nested", async () => {
    const resolver = vi.fn(async () => ({ a: undefined, b: null }));
    const answer = await parseSubmission(query('a[0].b=1&c[]=2'), resolver);
    expect(resolver.mock.calls[0][0]).toEqual({ 'a[0].b': '1', 'c[]': ['2'] });
    expect(answer).toEqual({ success: true, data: { a: [{ b: '1' }], c: ['2'] } });
  });

  test('a wrapper around an adapter keeps typed data, and can add an error', async () => {
    const adapter = zodResolver(z.object({ n: z.number() }));
    const wrapper = async (values, context) => ({
      ...(await adapter(values, context)),
      ...(values.n === '13' && { n: 'Unlucky' }),
    });
    expect((await parseSubmission({ n: '1' }, wrapper)).data).toEqual({ n: 1 });
    expect((await parseSubmission({ n: '13' }, wrapper)).errors).toEqual({ n: 'Unlucky' });
  });

  test('messages stay text, and an odd one still fails', async () => {
    const failure = await parseSubmission({}, () => ({ a: { node: 1n }, b: '', '': 'Whole' }));
    expect(failure).toMatchObject({
      errors: { a: 'Invalid value', b: 'Invalid value' },
      formError: 'Whole',
    });
  });

  test.each([
    ['throws', () => JSON.parse('db password')],
    ['rejects', () => Promise.reject(new Error('db password'))],
    ['returns false', () => false],
    ['returns a Map', () => new Map([['a', 'No']])],
  ])('one that %s fails closed, and only the log says why', async (_how, resolver) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(await parseSubmission({ a: '1' }, resolver)).toEqual({
      success: false,
      errors: {},
      formError: 'The form could not be checked. Please try again.',
      values: { a: '1' },
    });
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.any(Error));
  });

  test.each([z.object({}), type({}), undefined])(
    'a schema in place of a resolver gets a clear error (%#)',
    async (schema) => {
      await expect(parseSubmission({}, schema)).rejects.toThrow(/Wrap a schema in zodResolver/);
    },
  );
});

describe.each([
  ['an adapter', anything],
  ["a resolver of one's own", passAll],
])('with %s', (_kind, resolver) => {
  const formErrorOf = async (input, limits?) =>
    (await parseSubmission(input, resolver, { limits })).formError;

  test('no name reaches a prototype', async () => {
    const input = query(
      '__proto__.x=1&a[__proto__][x]=1&a[__pro]to__.x=1&constructor.prototype.x=1&ok=1',
    );
    const { data } = await parseSubmission(input, resolver);
    expect({}.x).toBeUndefined();
    expect(data.ok).toBe('1');
    expect(data).not.toHaveProperty('a');
    expect(hasOrdinaryPrototypes(data)).toBe(true);
  });

  test.each(['a=1&a.b=2', 'a.b=2&a=1', 'a=1&a[0]=2'])('%s is a failure', async (text) => {
    expect((await parseSubmission(query(text), resolver)).errors).toEqual({
      a: 'This name is used for both a value and a group',
    });
  });

  test.each([
    ['entries', 20_000, (count) => ({ a: Array(count).fill('x') })],
    ['nameSegments', 32, (count) => ({ [`a${'[b]'.repeat(count - 1)}`]: 'x' })],
    ['nameLength', 1000, (count) => ({ ['a'.repeat(count)]: 'x' })],
    ['arraySlots', 100_000, (count) => ({ 'a.49999': 'x', [`b.${count - 50_001}`]: 'x' })],
    ['textLength', 50_000_000, (count) => ({ a: 'x', b: 'x'.repeat(count - 1) })],
  ])('the %s limit of %d is named, and can be changed', async (limit, most, inputOf) => {
    expect(await formErrorOf(inputOf(most))).toBeUndefined();
    expect(await formErrorOf(inputOf(most + 1))).toBe(
      `This form is past the ${limit} limit of ${most}`,
    );
    expect(await formErrorOf(inputOf(most + 1), { [limit]: most + 1 })).toBeUndefined();
  });

  test('a huge index is refused, and the other values are kept', async () => {
    expect(await parseSubmission(query('a[999999999]=1&name=Ann'), resolver)).toMatchObject({
      formError: expect.stringContaining('arraySlots'),
      values: { name: 'Ann' },
    });
  });
});

test('past the entries limit, nothing more is read and the resolver does not run', async () => {
  const resolver = vi.fn();
  const endless = { a: new Proxy([], { get: (_, key) => (key === 'length' ? 2 ** 32 : [][key]) }) };
  expect((await parseSubmission(endless, resolver)).formError).toMatch(/entries limit/);
  expect(resolver).not.toHaveBeenCalled();
});

test("a record's numeric keys take no array slots", async () => {
  const resolver = zodResolver(z.object({ qty: z.record(z.string(), z.number()) }));
  const { data } = await parseSubmission(query('qty[48151623]=2'), resolver);
  expect(data).toEqual({ qty: { 48151623: 2 } });
});

test('a limit that is not a number is reported, not lifted', async () => {
  const limits = { entries: Number.NaN };
  await expect(parseSubmission({}, passAll, { limits })).rejects.toThrow(/limits.entries/);
});

describe('the errors of a failure', () => {
  const failing = (count, prefix) => () =>
    Object.fromEntries([...Array(count).keys(), ''].map((i) => [i === '' ? i : prefix + i, 'No']));

  test("are the first 1,000, beside the form's own", async () => {
    const { errors, formError } = await parseSubmission({}, failing(5000, 'a.'));
    expect(Object.keys(errors)).toHaveLength(1000);
    expect([errors['a.0'], errors['a.999'], formError]).toEqual(['No', 'No', 'No']);
  });

  test('stay small for a small body, however long their names', async () => {
    const name = '語'.repeat(300);
    const failure = await parseSubmission({ [name]: 'x' }, failing(1000, name));
    expect(failure.errors[`${name}0`]).toBe('No');
    expect(Buffer.byteLength(JSON.stringify(failure))).toBeLessThan(100_000);
  });
});

test('line breaks are mended throughout a long text', async () => {
  for (const start of ['', 'x', 'xx']) {
    const { data } = await parseSubmission({ a: start + 'x\r\n'.repeat(50_000) }, passAll);
    expect(data.a === start + 'x\n'.repeat(50_000)).toBe(true);
  }
});

describe('whatever is sent', () => {
  const text = fc.oneof(fc.constantFrom('', '1', 'on', '2026-01-01'), fc.string());
  const entries = fc.array(fc.tuple(awkwardName, fc.oneof(text, fc.constant(new File([], 'f')))));
  const resolvers = kitsWith().map(([library, kit]) => {
    const row = kit.object({ a: kit.optional(kit.date()), b: kit.boolean() });
    const shape = { a: kit.string(), n: kit.optional(kit.number()), rows: kit.array(row) };
    return [library, kit.resolver(kit.object(shape))];
  });

  test.each([...resolvers, ['own resolver', passAll]])(
    '%s answers with data or a plain failure, and meets no exception',
    async (_library, resolver) => {
      const log = vi.spyOn(console, 'error').mockImplementation(() => {});
      await fc.assert(
        fc.asyncProperty(entries, async (sent) => {
          log.mockClear();
          const limits = { arraySlots: 200 };
          const answer = await parseSubmission(formData(sent), resolver, { limits });
          expect(log).not.toHaveBeenCalled();
          expect(hasOrdinaryPrototypes(answer)).toBe(true);
          if (!answer.success) expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
        }),
        { seed: 4, numRuns: 500 },
      );
    },
  );

  test('even a value that is no form at all gets an answer', async () => {
    const values = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true });
    await fc.assert(
      fc.asyncProperty(values, async (input) => {
        expect(await parseSubmission(input, anything)).toHaveProperty('success');
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
