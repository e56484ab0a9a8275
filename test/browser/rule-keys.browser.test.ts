// Rule keys against the browser's verdict for the same attributes. RULE_RUNS=20000 is a long run.
import fc from 'fast-check';
import { expect, test } from './rig';

const numRuns = Number(process.env.RULE_RUNS ?? 150);
const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const year = oneOf('0999', '2030', '2031', '12031');
const month = joined(year, oneOf('-01', '-02', '-10'));
const date = joined(month, oneOf('-01', '-10', '-28'));
const time = joined(
  oneOf('00', '06', '10', '17', '22', '23'),
  oneOf(':00', ':01', ':30'),
  oneOf('', '', ':00', ':30', ':00.000', ':00.001', ':00.5'),
);
const ORDERED = {
  number: oneOf('0', '-0', '1', '-1', '.5', '0.50', '18', '018', '1e2', '1E-2', '100', '-1e21'),
  date,
  month,
  week: joined(year, oneOf('-W01', '-W10', '-W52')),
  time,
  'datetime-local': joined(date, oneOf('T', ' '), time),
};
const junk = oneOf('', 'soon', '0x10', 'Infinity', '1px');

const ranges = Object.entries(ORDERED).flatMap(([type, value]) => {
  const bound = fc.oneof({ arbitrary: value, weight: 4 }, junk);
  const rule = fc.record({ min: bound, max: bound, required: oneOf(true) }, { requiredKeys: [] });
  const text = fc.oneof({ arbitrary: value, weight: 8 }, junk, oneOf('2031-02-30', '24:00'));
  return fc.sample(fc.tuple(oneOf(type), rule, text), { seed: 1, numRuns });
});

const TEXTS = [
  '',
  'a',
  'ab',
  'AB',
  '12',
  'é',
  '😀',
  ' a ',
  'a@b.c',
  ' a@b.c ',
  'a@b',
  'a@',
  'a b@c.d',
];
const URLS = ['https://a.b', ' https://a.b ', 'a.b', 'mailto:a@b.c'];
const PATTERNS = ['a|ab', '\\d+', '.', '\\p{L}+', '[\\p{L}--[a-z]]+', '\\S+', '.+\\.c'];
const formats = ['text', 'search', 'tel', 'password', 'email', 'url'].flatMap((type) =>
  [{}, { required: true }, ...PATTERNS.map((pattern) => ({ pattern }))].flatMap((rule) =>
    [...TEXTS, ...URLS].map((text) => [type, rule, text]),
  ),
);
const unformatted = [
  ['color', {}, '#ff0000'],
  ['color', {}, 'red'],
  ['range', {}, '500'],
  ['hidden', {}, 'a'],
  ['checkbox', {}, 'a'],
  ['radio', {}, 'a'],
];

test("a rule's keys give the browser's verdict on the same attributes", async ({ open, page }) => {
  await open('./rule-keys.page.tsx', 'Judge');
  const cases = [...ranges, ...formats, ...unformatted];
  const found = await page.evaluate(
    (json) => disagreements(JSON.parse(json)),
    JSON.stringify(cases),
  );
  expect(found.slice(0, 10)).toEqual([]);
});
