import { describe, expect, test } from 'vitest';
import { kitsWith, post, submit } from './libraries';

describe.each(kitsWith('union'))('%s', (_library, kit) => {
  test('a union of text and a file gives each what it is, in either order', async () => {
    const file = new File(['x'], 'cv.pdf');
    for (const branches of [
      [kit.string(), kit.file()],
      [kit.file(), kit.string()],
    ]) {
      const either = kit.union(...branches);
      const resolver = kit.resolver(kit.object({ cv: either, more: kit.array(either) }));
      const values = { cv: 'cv.pdf', more: ['cv.pdf'] };
      const { data } = await submit(resolver, values, { cv: [file], more: [file] });
      expect(data.cv).toBe(file);
      expect(data.more[0]).toBe(file);
      expect((await submit(resolver, values)).data).toEqual(values);
    }
  });
});

describe.each(kitsWith('both'))('%s', (_library, kit) => {
  test("an object and a tagged union are each read by the branch's own types", async () => {
    const common = kit.object({ count: kit.number() });
    const tagged = kit.tagged(
      'tag',
      kit.object({ tag: kit.literal('x'), id: kit.number() }),
      kit.object({ tag: kit.literal('y'), id: kit.string() }),
    );
    for (const schema of [kit.both(common, tagged), kit.both(tagged, common)]) {
      const read = async (query) => (await post(kit.resolver(schema), query)).data;
      expect(await read('count=1&tag=x&id=007')).toEqual({ count: 1, tag: 'x', id: 7 });
      expect(await read('count=1&tag=y&id=007')).toEqual({ count: 1, tag: 'y', id: '007' });
    }
  });

  test('two objects that share a key each have their members read', async () => {
    const schema = kit.both(
      kit.object({ home: kit.object({ floor: kit.number() }) }),
      kit.object({ home: kit.object({ hasLift: kit.boolean() }) }),
    );
    expect((await post(kit.resolver(schema), 'home.floor=2')).data).toEqual({
      home: { floor: 2, hasLift: false },
    });
  });
});
