import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertValue } from '../../src/data/convert-value';
import { isFieldName, toKey } from '../../src/data/names';
import { Refusal } from '../../src/data/refusal';

const settings = { seed: 13, numRuns: Number(process.env.ADAPTER_RUNS ?? 100) * 30 };
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });

/** A text after up to two slips of the finger. */
const mistyped = (texts, ...units) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...units)), { maxLength: 2 }),
    )
    .map(([text, slips]) =>
      slips.reduce((sofar, [at, removed, added]) => {
        const index = at % (sofar.length + 1);
        return sofar.slice(0, index) + added + sofar.slice(index + removed);
      }, text),
    );

test('a number that is read has the digits that were typed, split at one of its marks', () => {
  const texts = textOf(..."0011259.,' -+x", '000', '500');
  let count = 0;
  fc.assert(
    fc.property(texts, fc.constantFrom(undefined, '', '.,', ',.', ' ,'), (text, separators) => {
      const number = convertValue({ kind: 'number' }, text, { separators });
      if (number instanceof Refusal || number === undefined) return;
      count++;
      const digits = (part) => part.replace(/[.,' ]/g, '');
      const [, whole, fraction] = /^(.*)[.,](\d*) *$/.exec(text) ?? [];
      const isGrouped = /^ *[+-]?[1-9][\d.,' ]*[.,' ]\d{3} *$/.test(text);
      const readings = [
        ...(whole === undefined ? [] : [Number(`${digits(whole)}.${fraction}`)]),
        ...(whole === undefined || isGrouped ? [Number(digits(text))] : []),
      ];
      expect(readings).toContain(number);
    }),
    settings,
  );
  expect(count).toBeGreaterThan(settings.numRuns / 20);
});

test('whatever a number input posts is read as the browser reads it', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
  );
  fc.assert(
    fc.property(
      numbers,
      fc.constantFrom(String, (one) => one.toExponential()),
      (number, print) => {
        const read = convertValue({ kind: 'number' }, print(number), { separators: '' });
        expect(read).toBe(number || 0);
      },
    ),
    settings,
  );
});

test('a date that is read is the one that its text names', () => {
  const instants = fc
    .tuple(
      fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-30'), noInvalidDate: true }),
      fc.constantFrom(10, 16, 19, 23),
      fc.constantFrom('', 'Z', '+05:30', '-08:00'),
    )
    .map(([date, length, zone]) => date.toJSON().slice(0, length) + (length > 10 ? zone : ''));
  let count = 0;
  fc.assert(
    fc.property(mistyped(instants, ...'01239-:.+Z/'), (text) => {
      const date = convertValue({ kind: 'date' }, text, {});
      if (date instanceof Refusal) return;
      count++;
      const [day, time = '00:00'] = text.split('T');
      const [, clock, hours = '+00', minutes = '00'] = /^([\d:.]+)Z?([+-]\d\d)?:?(\d\d)?$/.exec(
        time,
      );
      expect(date).toEqual(new Date(`${day}T${clock}${hours}:${minutes}`));
      expect(new Date(day).toJSON().startsWith(day)).toBe(true);
    }),
    settings,
  );
  expect(count).toBeGreaterThan(settings.numRuns / 4);
});

test("a time as a zone's clocks show it is read as an instant at which they show it", () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const instants = fc.date({ min: new Date('1900'), max: new Date('2100'), noInvalidDate: true });
  fc.assert(
    fc.property(zones, instants, (timeZone, instant) => {
      const shown = (date) => date.toLocaleString('sv', { timeZone });
      const date = convertValue({ kind: 'date' }, shown(instant), { timeZone });
      expect(shown(date)).toBe(shown(instant));
    }),
    { ...settings, numRuns: settings.numRuns / 10 },
  );
});

test('any text at all gets a value of the right type or a refusal', () => {
  const kinds = fc.constantFrom('number', 'bigint', 'boolean', 'date');
  const texts = fc.oneof(fc.string({ unit: 'binary' }), textOf(..."09.,'e-+ ٫٬۵５𝟗²\u200f"));
  fc.assert(
    fc.property(kinds, texts, (kind, text) => {
      const value = convertValue({ kind }, text, {});
      if (value instanceof Refusal || value === undefined) return;
      expect(value instanceof Date ? 'date' : typeof value).toBe(kind);
      expect(Number.isNaN(Number(value))).toBe(false);
    }),
    settings,
  );
});

test('no name that counts as a field has a segment that reaches a prototype', () => {
  const names = textOf('a', '0', '.', '[', ']', '[]', '__proto__', '__pro', 'to__');
  fc.assert(
    fc.property(names, (name) => {
      if (isFieldName(name)) expect(toKey(name).split('.')).not.toContain('__proto__');
    }),
    settings,
  );
});
