import { describe, expect, test } from 'vitest';
import { kitsWith, submit } from './libraries';

describe.each(kitsWith())('%s', (_library, kit) => {
  /** Submits one name whose control shows `text`, and behind which the app has `value`. */
  const hold = (schema, value, text = '', options?) =>
    submit(
      kit.resolver(kit.object({ a: schema }), options),
      { a: text },
      {},
      { held: () => [value] },
    );

  test("the app's own value reaches the schema as it is, whatever its control shows", async () => {
    const instant = new Date('2026-03-04T09:30:15.123Z');
    expect((await hold(kit.date(), instant, '2026-03-04')).data).toEqual({ a: instant });
    expect((await hold(kit.number(), 1 / 3, '0.33')).data).toEqual({ a: 1 / 3 });
    expect((await hold(kit.nullable(kit.string()), null)).data).toEqual({ a: null });
    expect((await hold(kit.nullable(kit.boolean()), null, 'false')).data).toEqual({ a: null });
  });

  test('a value of another type is converted as text that a machine wrote', async () => {
    expect((await hold(kit.number(), '1.250', '1.250', { locale: 'de' })).data.a).toBe(1.25);
    expect((await hold(kit.string(), 42, '42')).data).toEqual({ a: '42' });
    expect((await hold(kit.string(), null)).data).toEqual({ a: '' });
  });

  test('a list or an object is converted member by member, and left as it was', async () => {
    const rows = Object.freeze([Object.freeze({ id: '7', at: '2026-03-04' })]);
    const { data } = await hold(kit.array(kit.object({ id: kit.number(), at: kit.date() })), rows);
    expect(data).toEqual({ a: [{ id: 7, at: new Date('2026-03-04') }] });
  });

  test('the schema still judges it', async () => {
    expect((await hold(kit.whole(), 1.5, '2')).errors).toHaveProperty('a');
    expect((await hold(kit.array(kit.number()), ['many'])).errors).toEqual({ a: 'Enter a number' });
  });

  test('a typed read is converted and not validated', () => {
    const resolver = kit.resolver(
      kit.object({ a: kit.whole(), b: kit.number(), c: kit.array(kit.boolean()) }),
    );
    expect(resolver['~convert']({ a: '1.5', b: 'many', 'c[0]': 'true' })).toEqual({
      a: 1.5,
      b: undefined,
      c: [true],
    });
  });
});
