import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test } from 'vitest';
import { kitsWith } from '../resolvers/libraries';
import { JSON_TYPE, post } from './requests';

describe.each(kitsWith())('a boolean of %s', (_library, kit) => {
  const resolver = kit.resolver(kit.object({ a: kit.boolean() }));
  const posted = (a) => parseSubmission(new URLSearchParams({ a }), resolver);

  test('is never true for text that says no or nothing', async () => {
    for (const text of ['N', 'f', 'null', 'undefined', 'NaN', 'None', '0.0', ' \u200bnull']) {
      expect(Object.keys((await posted(text)).errors ?? {}), text).toEqual(['a']);
    }
  });

  test("is true for a box's own value in a form, but not in JSON", async () => {
    expect((await posted('newsletter')).data).toEqual({ a: true });
    const { errors } = await parseSubmission(post(JSON_TYPE, '{"a":"newsletter"}'), resolver);
    expect(Object.keys(errors)).toEqual(['a']);
  });
});
