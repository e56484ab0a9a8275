import fc from 'fast-check';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

/** The converted value, or the error's message. */
function read(schema, text, options?) {
  let data: unknown;
  const onData = (output) => {
    data = output.a;
  };
  return zodResolver(z.object({ a: schema }), options)({ a: text }, { onData }).a ?? data;
}

describe('numbers', () => {
  test.each([
    [' 12 ', 12],
    ['+12', 12],
    ['007', 7],
    ['12.0', 12],
    ['.5', 0.5],
    ['5.', 5],
    ['１２３４．５', 1234.5],
    ['−0.125', -0.125],
    ['－５', -5],
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['1.234', 1.234],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u00a0234\u202f567,25', 1234567.25],
    ['1,234,567', 1234567],
    ['1.234.567', 1234567],
    ["1'234.5", 1234.5],
    ['1’234', 1234],
    ['12,34,567.5', 1234567.5],
    ['1.2345E+03', 1234.5],
    ['1e21', 1e21],
  ])('%j is %d', (text, number) => {
    expect(read(z.number(), text)).toBe(number);
  });

  test.each([
    ...['0x10', '0b1', 'Infinity', 'NaN', 'n/a', '12px', '$12', 'about 12', '12%', '1_000'],
    ...['(0.125)', '0.125-', '--1', '-', '.', ',', '1e', 'e5', '10²', '½', '1 2', '1,23,4'],
    ...['1.234.5', '1,234,5', '12,34,567,8', '0,123,456', '1,234.567,8', '1.2.3', '31.01.2026'],
  ])('%j is not a number', (text) => {
    expect(read(z.number(), text)).toBe('Enter a number');
  });

  test('a comma before three digits is refused, with both readings', () => {
    expect(read(z.number(), '1,234')).toBe('1,234 is ambiguous: write 1234 or 1.234');
    expect(read(z.number(), '−45，000')).toMatch(/ambiguous/);
  });

  test.each(['9007199254740993', '1e999', '1'.repeat(5000)])(
    'digits that a number cannot hold are refused, not rounded (%#)',
    (text) => {
      expect(read(z.number(), text)).toBe('This number has too many digits');
    },
  );

  test('a bigint takes no fraction', () => {
    expect(read(z.bigint(), '12.00')).toBe(12n);
    expect(read(z.bigint(), '12,5')).toBe('Enter a whole number');
  });

  test('an amount as any of these countries prints it is read back exactly', () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR');
    fc.assert(
      fc.property(fc.integer(), locales, (cents, locale) => {
        const text = (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
        expect(read(z.number(), text)).toBe(cents / 100);
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

describe('dates', () => {
  test.each([
    ['2026-03-04', '2026-03-04T00:00Z'],
    [' ２０２６-03-04 ', '2026-03-04T00:00Z'],
    ['2026-03', '2026-03-01T00:00Z'],
    ['0099-03-04', '0099-03-04T00:00Z'],
    ['2028-02-29', '2028-02-29T00:00Z'],
    ['2026-03-04T09:30', '2026-03-04T09:30Z'],
    ['2026-03-04 09:30:15', '2026-03-04T09:30:15Z'],
    ['2026-03-04T09:30:15.5', '2026-03-04T09:30:15.500Z'],
    ['2026-03-04T09:30:15.123456z', '2026-03-04T09:30:15.123Z'],
    ['2026-03-04T09:30+05:30', '2026-03-04T04:00Z'],
    ['2026-03-04T09:30-0800', '2026-03-04T17:30Z'],
  ])('%j is %s', (text, instant) => {
    expect(read(z.date(), text)).toEqual(new Date(instant));
  });

  test.each(['25/12/2026', '2026/03/04', '4 Mar 2026', '46085', '09:30', '20266-03-04', '2026'])(
    '%j is refused, with the format to use',
    (text) => {
      expect(read(z.date(), text)).toBe('Enter a date as YYYY-MM-DD');
    },
  );

  test.each(['03/04/2026', '3/4/26', '04.03.2026'])('%j is refused as ambiguous', (text) => {
    expect(read(z.date(), text)).toMatch(/day and month are ambiguous/);
  });

  test.each(['2026-02-29', '2026-04-31', '2026-13-01', '2026-00-10', '2026-03-04T24:00'])(
    '%j does not exist',
    (text) => {
      expect(read(z.date(), text)).toBe('This date or time does not exist');
    },
  );

  test.each([
    ['America/New_York', '2026-01-15T12:00', '2026-01-15T17:00Z'],
    ['America/New_York', '2026-03-08T03:00', '2026-03-08T07:00Z'],
    ['America/New_York', '2026-11-01T01:30', '2026-11-01T05:30Z'],
    ['America/New_York', '2026-01-15T12:00Z', '2026-01-15T12:00Z'],
    ['Asia/Kathmandu', '2026-01-15T12:00', '2026-01-15T06:15Z'],
    ['Pacific/Auckland', '2026-09-27T01:59', '2026-09-26T13:59Z'],
    ['Europe/London', '2026-01-15T12:00', '2026-01-15T12:00Z'],
  ])('in %s, %s is %s', (timeZone, text, instant) => {
    expect(read(z.date(), text, { timeZone })).toEqual(new Date(instant));
  });

  test('a time that the clocks skip does not exist', () => {
    const options = { timeZone: 'America/New_York' };
    expect(read(z.date(), '2026-03-08T02:30', options)).toBe('This date or time does not exist');
  });
});

test.each([
  ...['on', 'TRUE', 'Yes', ' 1 '].map((text) => [text, true]),
  ...['Off', 'False', 'NO', '0'].map((text) => [text, false]),
])('%j is %s', (text, answer) => {
  expect(read(z.boolean(), text)).toBe(answer);
});
