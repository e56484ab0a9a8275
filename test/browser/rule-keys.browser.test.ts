// Rule keys against the browser's verdict for the same attributes. RULE_RUNS=500 is a longer run.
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

const input = (type, more = '') => `<input name="a" type="${type}" ${more}>`;

/** The browser checks the length only after a real key press, so each text ends in one. */
async function expectAgreement(page, html, rules, text = '') {
  await page.evaluate((markup) => show(markup), html);
  await page.keyboard.type(text);
  const found = await page.evaluate((all) => disagreeingRules(all), rules);
  expect(found, `${html} with "${text}"`).toEqual([]);
}

test('lengths give that verdict on text that was typed', async ({ open, page }) => {
  await open('./rule-keys.page.tsx', 'Judge');
  const lengths = [0, 1, 2, 5].flatMap((limit) => [
    ['minLength', limit],
    ['maxLength', limit],
  ]);
  const controls = ['text', 'search', 'tel', 'password', 'email', 'url'].map((type) => input(type));
  for (const html of [...controls, '<textarea name="a"></textarea>']) {
    for (const text of ['', 'a', '😀a', ' a@b.c ', 'ab:cd']) {
      await expectAgreement(page, html, lengths, text);
    }
  }
  await expectAgreement(page, '<textarea name="a"></textarea>', lengths, 'ab\ncd');
});

test('a pattern gives that verdict on a list of email addresses', async ({ open, page }) => {
  await open('./rule-keys.page.tsx', 'Judge');
  const patterns = ['\\w@b\\.c', '.+@b\\.c'].map((pattern) => ['pattern', pattern]);
  for (const text of ['a@b.c', 'a@b.c, d@b.c', 'a@b.c,d@e.f', 'd@e.f,a@b.c', 'a@b.c,']) {
    await expectAgreement(page, input('email', 'multiple'), patterns, text);
  }
});

test('required gives that verdict on boxes, radios, selects and files', async ({ open, page }) => {
  await open('./rule-keys.page.tsx', 'Judge');
  const select = (more, first) => `<select name="a" ${more}><option ${first}<option>b</select>`;
  const cases = ['', 'disabled'].flatMap((state) => [
    ...['', 'checked'].flatMap((ticked) => [
      input('checkbox', `${state} ${ticked}`),
      input('checkbox', `${state} ${ticked} value=""`),
      input('radio', state) + input('radio', `${state} ${ticked}`),
    ]),
    ...['', 'multiple', 'size="3"'].flatMap((kind) =>
      ['>a', 'selected>a'].map((first) => select(`${state} ${kind}`, first)),
    ),
    select(state, 'value="">Choose'),
    input('file', state),
    input('range', state),
    input('color', state),
    `<textarea name="a" ${state}></textarea>`,
    `<textarea name="a" ${state}>a</textarea>`,
    input('text', `${state} readonly`),
  ]);
  for (const html of cases) await expectAgreement(page, html, [['required', true]]);
});
