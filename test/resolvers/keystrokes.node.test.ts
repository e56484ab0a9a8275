import fc from 'fast-check';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';

/** Plays the form's part: one `values`, patched in place, and one memo. */
function typist(values) {
  const memo = { changed: new Set() };
  return (resolver, edits = {}, onData?) => {
    Object.assign(values, edits);
    for (const name of Object.keys(edits)) memo.changed.add(name);
    return resolver(values, { signal: new AbortController().signal, memo, onData });
  };
}

describe.each([
  ['Zod 4', z4],
  ['Zod 3', z3],
])('%s', (_version, z) => {
  test('any run of edits gives the verdicts that a fresh look would', async () => {
    const schema = z.object({
      a: z.number().min(2).optional(),
      b: z.string().min(2).optional(),
      when: z.date().nullable(),
      rows: z.array(z.object({ n: z.number().max(3) })),
      pay: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('1'), id: z.number() }),
        z.object({ kind: z.literal('x'), id: z.string().min(2) }),
      ]),
    });
    const names = ['a', 'b', 'when', 'rows[0].n', 'rows.1.n', 'pay.kind', 'pay.id', 'extra'];
    const texts = fc.constantFrom('', '1', '5', 'x', 'xx', '1,234', '2026-01-01');
    await fc.assert(
      fc.asyncProperty(fc.array(fc.dictionary(fc.constantFrom(...names), texts)), async (runs) => {
        const values = Object.fromEntries(names.map((name) => [name, '']));
        const type = typist(values);
        for (const edits of runs) {
          const errors = await type(zodResolver(schema), edits);
          expect(errors).toEqual(await zodResolver(schema)({ ...values }));
        }
      }),
      { seed: 4 },
    );
  });

  test('a keystroke reads only the field that changed', () => {
    const read = [];
    const values = new Proxy(
      { a: '1', b: '2' },
      { get: (target, name) => read.push(name) && target[name] },
    );
    const type = typist(values);
    const schema = z.object({ a: z.number(), b: z.number() });
    type(zodResolver(schema));
    read.length = 0;
    expect(type(zodResolver(schema), { b: 'x' })).toEqual({ b: 'Enter a number' });
    expect(new Set(read)).toEqual(new Set(['b']));
  });

  test('a schema that changes its input sees the typed values again on each keystroke', async () => {
    const bump = (group) => Object.assign(group, { n: group.n + 1 });
    const nextDay = (date) => date.setUTCDate(date.getUTCDate() + 1) && date.getUTCDate();
    const resolver = zodResolver(
      z.object({
        group: z.preprocess(bump, z.object({ n: z.number().max(2) })),
        day: z.date().transform(nextDay).pipe(z.number().max(2)),
        tags: z.any().refine((tags) => tags.pop()),
      }),
    );
    const type = typist({ 'group.n': '1', day: '2026-01-01', tags: ['a'], other: '' });
    for (const other of ['a', 'ab', 'abc']) expect(await type(resolver, { other })).toEqual({});
  });

  test('a run that is still waiting keeps its own verdict', async () => {
    const type = typist({ a: 'x', b: '' });
    const resolver = zodResolver(z.object({ a: z.number(), b: z.string().refine(async () => 1) }));
    const answers = [type(resolver), type(resolver, { a: '1' }), type(resolver, { b: 'b' })];
    expect(await Promise.all(answers)).toEqual([{ a: 'Enter a number' }, {}, {}]);
  });

  test('data that was handed out is not changed by later typing', () => {
    const type = typist({ 'a.b': '1' });
    const resolver = zodResolver(z.object({ a: z.any() }));
    const submitted = [];
    type(resolver);
    type(resolver, { 'a.b': '2' }, (data) => submitted.push(data));
    type(resolver, { 'a.b': '3' });
    expect(submitted).toEqual([{ a: { b: '2' } }]);
  });

  test('a new schema, zone or language applies at once', () => {
    const type = typist({ at: '2026-03-29T02:30' });
    const schema = z.object({ at: z.date() });
    const timeZone = 'Europe/Paris';
    expect(type(zodResolver(schema))).toEqual({});
    expect(type(zodResolver(schema, { timeZone }))).toHaveProperty('at');
    const messages = { impossibleDate: 'Impossible' };
    expect(type(zodResolver(schema, { timeZone, messages }))).toEqual({ at: 'Impossible' });
    expect(type(zodResolver(z.object({ at: z.string() }), { timeZone }))).toEqual({});
  });

  test('a wrapper that alters the values is honoured with the same context', () => {
    const adapter = zodResolver(z.object({ a: z.number().max(5) }));
    let a = '1';
    const wrapper = (values, context) => adapter({ ...values, a }, context);
    const type = typist({ a: '' });
    expect(type(wrapper)).toEqual({});
    a = '9';
    expect(type(wrapper)).toHaveProperty('a');
  });
});
