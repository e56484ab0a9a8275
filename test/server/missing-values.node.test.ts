import Joi from 'joi';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { kitsWith } from '../resolvers/libraries';

const TOO_MANY = 'Too many required values are missing';
const columns = (make) => Object.fromEntries([...'abcdefghijk'].map((key) => [key, make()]));
const oneCellEach = (count, spell = (index) => `rows[${index}].a`) =>
  new URLSearchParams(Array.from({ length: count }, (_, index) => [spell(index), 'x']));

describe.each(kitsWith())('with %s', (_library, kit) => {
  const listOf = (row) => kit.resolver(kit.object({ rows: kit.array(kit.object(row)) }));
  const resolver = listOf(columns(kit.filled));

  test('one far index is a small failure, on its own name', async () => {
    const failure = await parseSubmission({ 'rows[99999].a': 'x' }, resolver);
    expect(failure.errors['rows[99999].a']).toBe('Too many rows before this one are missing');
    expect(JSON.stringify(failure).length).toBeLessThan(1000);
  });

  test('a few incomplete rows get their own errors', async () => {
    const { errors, formError } = await parseSubmission(oneCellEach(3), resolver);
    expect([Object.keys(errors).length, formError]).toEqual([30, undefined]);
  });

  test('rows that lack over 20,000 values are refused whole', async () => {
    for (const input of [oneCellEach(2001), { rows: Array(2001).fill({}) }]) {
      expect((await parseSubmission(input, resolver)).formError).toBe(TOO_MANY);
    }
  });

  test('optional values and unticked boxes are not missing', async () => {
    for (const make of [() => kit.optional(kit.number()), kit.boolean]) {
      const sparse = listOf({ ...columns(make), a: kit.filled() });
      expect((await parseSubmission(oneCellEach(2001), sparse)).data.rows).toHaveLength(2001);
    }
  });
});

test('empty rows beside an async Yup test get an answer, not an unhandled rejection', async () => {
  const row = columns(() => yup.string().required());
  row.a = row.a.test(async () => true);
  const resolver = yupResolver(yup.object({ rows: yup.array(yup.object(row)) }));
  const rows = [{ a: 'x' }, ...Array(19_000).fill({})];
  for (const input of [{ rows }, oneCellEach(19_000, (index) => `rows.${index}.a`)]) {
    expect((await parseSubmission(input, resolver)).formError).toBe(TOO_MANY);
  }
});

describe('where what a row needs depends on the data', () => {
  const text = () => yup.string().required();
  const yupList = (row) => yupResolver(yup.object({ rows: yup.array(row) }));
  const joiText = () => Joi.string().when('z', { is: Joi.exist(), otherwise: Joi.required() });
  const resolvers = {
    'a lazy row': yupList(yup.lazy(() => yup.object(columns(text)))),
    'lazy cells': yupList(yup.object(columns(() => yup.lazy(text)))),
    'Yup conditions': yupList(yup.object(columns(() => yup.string().when('z', text)))),
    'Joi conditions': schemaResolver(
      Joi.object({ rows: Joi.array().items(Joi.object(columns(joiText))) }),
    ),
  };

  test.for(Object.keys(resolvers))('%s: too many missing values are refused', async (name) => {
    for (const input of [oneCellEach(2001), { rows: Array(19_000).fill({}) }]) {
      expect((await parseSubmission(input, resolvers[name])).formError).toBe(TOO_MANY);
    }
    const { errors } = await parseSubmission({ rows: [{}, {}] }, resolvers[name]);
    expect(Object.keys(errors)).toHaveLength(22);
  });

  test('a value that its condition makes optional is not missing', async () => {
    const cell = () => yup.string().when('z', ([z], own) => (z ? own : own.required()));
    const resolver = yupList(yup.object({ ...columns(cell), z: text() }));
    const rows = Array(2001).fill({ z: 'x' });
    expect((await parseSubmission({ rows }, resolver)).data.rows).toHaveLength(2001);
  });

  test('an optional group that is there needs its values', async () => {
    const row = z.object({ group: z.object(columns(z.string)).optional() });
    const resolver = zodResolver(z.object({ rows: z.array(row) }));
    const { formError } = await parseSubmission(
      { rows: Array(2001).fill({ group: {} }) },
      resolver,
    );
    expect(formError).toBe(TOO_MANY);
  });
});

describe('where each value can fail many tests', () => {
  const strict = (text, method) =>
    [...'abcdefghijklmnop'].reduce((schema, letter) => schema[method](RegExp(letter)), text);
  const yupTags = (tag) => yupResolver(yup.object({ tags: yup.array(tag) }));
  const resolvers = {
    Yup: yupTags(strict(yup.string(), 'matches')),
    'Yup, lazy and async': yupTags(
      yup.lazy(() => strict(yup.string(), 'matches').test(async () => true)),
    ),
    Joi: schemaResolver(Joi.object({ tags: Joi.array().items(strict(Joi.string(), 'pattern')) })),
  };

  test.for(Object.keys(resolvers))('%s: a huge body gets its first error', async (name) => {
    const failure = await parseSubmission({ tags: Array(9000).fill('x') }, resolvers[name]);
    expect([Object.keys(failure.errors), failure.formError]).toEqual([['tags'], undefined]);
  });
});
