import { schemaResolver } from 'rapid-form/resolvers/standard';
import { describe, expect, test } from 'vitest';
import { kitsWith, submit } from './libraries';

async function failing(kit, shape, values) {
  const { errors, data } = await submit(kit.resolver(kit.object(shape)), values);
  expect(data).toBeUndefined();
  return Object.keys(errors).sort();
}

describe.each(kitsWith())('%s', (_library, kit) => {
  test('every failing field has an error, under the name as the markup spells it', async () => {
    const row = kit.object({ title: kit.filled() });
    const values = {
      'jobs[0].title': '',
      'jobs.1.title': '',
      'jobs[2][title]': '',
      'me.title': '',
    };
    const names = await failing(kit, { jobs: kit.array(row), me: row }, values);
    expect(names).toEqual(Object.keys(values).sort());
  });

  test("an issue in a list-valued field is that field's", async () => {
    const shape = { tags: kit.array(kit.filled()), none: kit.someOf(kit.string()) };
    const names = await failing(kit, shape, { 'tags[]': ['a', ''], 'none[]': [] });
    expect(names).toEqual(['none[]', 'tags[]']);
  });

  test('an issue with no control is kept under its dotted path', async () => {
    const row = kit.object({ title: kit.filled(), pay: kit.number() });
    const shape = { jobs: kit.array(row), kids: kit.someOf(row) };
    expect(await failing(kit, shape, { 'jobs[0].title': 'x' })).toEqual(['jobs.0.pay', 'kids']);
  });

  test('an issue under a literal key lands on its field', async () => {
    expect(await failing(kit, { 'email.0': kit.filled() }, { 'email[0]': '' })).toEqual([
      'email[0]',
    ]);
  });

  test('a name used for a value and for a group is an error', async () => {
    expect(await failing(kit, { b: kit.string() }, { a: '1', 'a.b': '2' })).toEqual(['a']);
  });
});

describe.each(kitsWith('tagged'))('%s', (_library, kit) => {
  const payment = kit.tagged(
    'kind',
    kit.object({ kind: kit.literal('cash') }),
    kit.object({ kind: kit.literal('bank'), iban: kit.filled() }),
  );

  test('an issue in the chosen branch lands on its field', async () => {
    const names = await failing(kit, { p: payment }, { 'p[kind]': 'bank', 'p[iban]': '' });
    expect(names).toEqual(['p[iban]']);
  });

  test('an unanswered discriminator has the error', async () => {
    expect(await failing(kit, { p: payment }, { 'p[kind]': '' })).toEqual(['p[kind]']);
  });
});

describe.each(kitsWith('union'))('%s', (_library, kit) => {
  test("a plain union's issue lands on the field of the nearest branch", async () => {
    const tagged = kit.union(
      kit.object({ kind: kit.literal('mail'), mail: kit.string() }),
      kit.object({ kind: kit.literal('post'), zip: kit.number() }),
    );
    expect(await failing(kit, { c: tagged }, { 'c.kind': 'post', 'c.zip': '' })).toEqual(['c.zip']);
    const bare = kit.union(kit.object({ mail: kit.string() }), kit.object({ zip: kit.number() }));
    expect(await failing(kit, { c: bare }, { 'c.zip': '' })).toEqual(['c.zip']);
  });
});

describe('unusual issues', () => {
  const reporting = (issues) =>
    schemaResolver({ '~standard': { version: 1, vendor: 'own', validate: () => ({ issues }) } });

  test('none is dropped, and the first for a field wins', () => {
    const errors = reporting([
      { message: 'whole' },
      { message: 'proto', path: ['__proto__'] },
      { message: 'constructor', path: [{ key: 'constructor' }] },
      { message: 'symbol', path: ['a', Symbol('id')] },
      { message: '', path: ['quiet'] },
      { message: 'first', path: ['toString'] },
      { message: 'second', path: ['toString'] },
    ])({});
    expect(Object.entries(errors)).toEqual([
      ['', 'whole'],
      ['__proto__', 'proto'],
      ['constructor', 'constructor'],
      ['a.Symbol(id)', 'symbol'],
      ['quiet', 'Invalid value'],
      ['toString', 'first'],
    ]);
  });

  test('a failure that lists no issue still fails', () => {
    expect(reporting([])({})).toEqual({ '': 'Invalid value' });
  });
});
