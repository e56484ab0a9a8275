import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';
import { z as early4 } from 'zod3/v4';
import { asJson, post, submit } from './libraries';

describe.each([
  ['Zod 4', z4],
  ['Zod 4.0', early4],
  ['Zod 3', z3],
])('%s', (_library, z) => {
  const strip = (text) => (typeof text === 'string' ? text.replace(/[$€]/, '') : text);
  const form = (a, options?) => zodResolver(z.object({ a }), options);

  test('text that a preprocess returns is converted', async () => {
    const price = z.preprocess(strip, z.number());
    expect((await post(form(price), 'a=$1,234.50')).data).toEqual({ a: 1234.5 });
    expect((await post(form(z.array(price)), 'a=$1&a=$2')).data).toEqual({ a: [1, 2] });
    const day = z.preprocess((text) => text.split('.').reverse().join('-'), z.date());
    expect((await post(form(day), 'a=04.03.2026')).data).toEqual({ a: new Date('2026-03-04') });
  });

  test('text that cannot be read stays an error, and a blank is never zero', async () => {
    for (const text of ['$1,234', '$abc', '$', '']) {
      const { errors } = await submit(form(z.preprocess(strip, z.number())), { a: text });
      expect(Object.keys(errors)).toEqual(['a']);
    }
  });

  test('a blank reaches the function as text, in a required object too', async () => {
    const schema = z.object({ a: z.preprocess((text) => text.trim(), z.string()) }).required();
    expect((await submit(zodResolver(schema), { a: '' })).data).toEqual({ a: '' });
  });

  test('the function runs once, and the schema is left as it was', async () => {
    const seen = [];
    const price = z.preprocess((text) => seen.push(text) && strip(text), z.number());
    await submit(form(price), { a: '$5' });
    expect(seen).toEqual(['$5']);
    expect(price.safeParse('$5').success).toBe(false);
  });

  test.each([
    ['passes its input on', (input) => input],
    ['wants a list', (list) => list.filter(Boolean)],
    ['wraps one value', (input) => (Array.isArray(input) ? input : input ? [input] : [])],
  ])('around a list, one that %s gives both sides the same for any boxes', async (_how, step) => {
    const resolver = form(z.preprocess(step, z.array(z.number())));
    for (const ticked of [[], ['1'], ['1', '2']]) {
      const answer = { errors: {}, data: { a: ticked.map(Number) } };
      expect(await submit(resolver, { a: ticked }, { a: ticked })).toEqual(answer);
      expect(
        await post(
          resolver,
          ticked.map((value) => ['a', value]),
        ),
      ).toEqual(answer);
    }
  });

  test('a list that JSON leaves out is not made up', async () => {
    const resolver = form(z.preprocess((input) => input, z.array(z.number())));
    expect((await parseSubmission(asJson({}), resolver)).errors).toHaveProperty('a');
  });

  test('one that splits a text into a list still gets the text', async () => {
    const resolver = form(z.preprocess((text) => text.split(','), z.array(z.number())));
    expect((await post(resolver, 'a=1,2')).data).toEqual({ a: [1, 2] });
  });

  test('the locale reads what a person wrote, and nothing that a machine did', async () => {
    const german = (step) => form(z.preprocess(step, z.number()), { locale: 'de-DE' });
    expect((await submit(german(strip), { a: '1.500 €' })).data).toEqual({ a: 1500 });
    const fromNumberInput = { isCanonical: () => true };
    expect((await submit(german(strip), { a: '1.500' }, {}, fromNumberInput)).data.a).toBe(1.5);
    const toDot = german((text) => text.replace(',', '.'));
    expect((await submit(toDot, { a: '1,500' })).data).toEqual({ a: 1.5 });
    expect((await parseSubmission(asJson({ a: '1.500' }), german(strip))).data).toEqual({ a: 1.5 });
  });
});
