import fc from 'fast-check';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { kitsWith, post, submit } from './libraries';

const numRuns = Number(process.env.ADAPTER_RUNS ?? 100) * 20;
const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const languages = Intl.NumberFormat.supportedLocalesOf(
  letters.flatMap((first) => letters.map((second) => first + second)),
);
const regions = ['de-CH', 'de-AT', 'en-IN', 'en-ZA', 'es-MX', 'fr-CH', 'pt-PT', 'ar-EG', 'ar-MA'];
const locales = fc.constantFrom(...languages, ...regions);

/** The converted value, or the error's message. */
function read(schema, text, options?) {
  let data: unknown;
  const onData = (output) => (data = output.a);
  return zodResolver(z.object({ a: schema }), options)({ a: text }, { onData }).a ?? data;
}

describe.each(kitsWith())('%s', (_library, kit) => {
  const schema = kit.object({ price: kit.number(), count: kit.whole() });

  test('the locale says what a lone dot or comma means, on the server too', async () => {
    const values = { price: '1,500', count: '1.500' };
    const german = kit.resolver(schema, { locale: 'de-DE' });
    expect((await submit(german, values)).data).toEqual({ price: 1.5, count: 1500 });
    expect((await post(german, values)).data).toEqual({ price: 1.5, count: 1500 });
    const english = kit.resolver(schema, { locale: 'en-US' });
    expect((await post(english, 'price=1.500&count=1,500')).data).toEqual({
      price: 1.5,
      count: 1500,
    });
  });

  test('with no locale, 10.000 is ambiguous for a whole number only', async () => {
    expect(
      (await submit(kit.resolver(schema), { price: '10.000', count: '10.000' })).errors,
    ).toEqual({ count: '10.000 is ambiguous: write 10000 or 10' });
  });

  test("a number input's text is in HTML's format, whatever the locale", async () => {
    const resolver = kit.resolver(schema, { locale: 'de-DE' });
    const values = { price: '1.500', count: '10.000' };
    const { data } = await submit(resolver, values, {}, { isCanonical: () => true });
    expect(data).toEqual({ price: 1.5, count: 10 });
  });
});

test('a refusal does not offer the text that it refuses', () => {
  expect(read(z.int(), '1.500')).toBe('1.500 is ambiguous: write 1500');
});

test.for([
  ['a pipe', z.number().pipe(z.int())],
  ['literals', z.literal([10, 10_000])],
  ['a union of literals', z.union([z.literal(10), z.literal(10_000)])],
  ['an enum', z.enum({ Few: 10, Many: 10_000 })],
])('10.000 is ambiguous where only %s says that the number is whole', ([, schema]) => {
  expect(read(schema, '10.000')).toBe('10.000 is ambiguous: write 10000 or 10');
  expect(read(schema, '10.000', { locale: 'de-DE' })).toBe(10_000);
  expect(read(schema, '10')).toBe(10);
});

test('a literal with a fraction, or a pipe that rounds, takes a lone dot as a decimal point', () => {
  expect(read(z.literal([1.125, 2]), '1.125')).toBe(1.125);
  expect(read(z.number().transform(Math.round).pipe(z.int()), '1.125')).toBe(1);
});

test('a malformed locale is reported when the adapter is made', () => {
  expect(() => zodResolver(z.object({}), { locale: 'de_DE' })).toThrow(RangeError);
});

test('a number as Intl prints it in any locale is read back in that locale', () => {
  fc.assert(
    fc.property(locales, fc.integer(), fc.nat(4), fc.nat(6), (locale, whole, places, cut) => {
      const number = Math.trunc(whole / 10 ** cut) / 10 ** places || 0;
      const text = number.toLocaleString(locale, { maximumFractionDigits: places });
      expect(read(z.number(), text, { locale })).toBe(number);
    }),
    { seed: 13, numRuns },
  );
});

test('a number that an adapter writes reads back exactly', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
  );
  fc.assert(
    fc.property(locales, numbers, (locale, number) => {
      const text = zodResolver(z.object({}), { locale })['~number'](number);
      expect(read(z.number(), text, { locale })).toBe(number || 0);
    }),
    { seed: 13, numRuns },
  );
});

test.each(Intl.supportedValuesOf('numberingSystem').filter((system) => system !== 'hanidec'))(
  'the digits of %s are read',
  (numberingSystem) => {
    const digits = (text) =>
      text.replace(/\d/g, (digit) => Number(digit).toLocaleString('en', { numberingSystem }));
    expect(read(z.number(), digits('-1234567890.5'))).toBe(-1234567890.5);
    expect(read(z.date(), digits('2026-03-04'))).toEqual(new Date('2026-03-04'));
  },
);

test.each(['\u200b', '\u200e', '\u200f', '\u061c', '\u202a', '\u2060', '\u2066', '\ufeff', '\xad'])(
  'an invisible mark is ignored in a number, a date and a boolean, and kept in text (%#)',
  (mark) => {
    const marked = (text) => mark + [...text].join(mark) + mark;
    expect(read(z.number(), marked('-12.5'))).toBe(-12.5);
    expect(read(z.date(), marked('2026-03-04'))).toEqual(new Date('2026-03-04'));
    expect(read(z.boolean(), marked('no'))).toBe(false);
    expect(read(z.number().optional(), mark)).toBeUndefined();
    expect(read(z.string(), marked('a'))).toBe(marked('a'));
  },
);
