import { yupResolver } from 'rapid-form/resolvers/yup';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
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
