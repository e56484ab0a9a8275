import fc from 'fast-check';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { isFieldName, toKey } from '../../src/data/names';
import { nest, valueAt } from '../../src/data/nest';
import { awkwardName, hasOrdinaryPrototypes } from './awkward-names';

function leavesOf(tree) {
  return typeof tree === 'object' ? Object.values(tree).flatMap(leavesOf) : [tree];
}

test('both spellings of a path are one key', () => {
  expect(['a[0].b', 'a[0][b]', 'a.0.b', 'a.0.b[]'].map(toKey)).toEqual(Array(4).fill('a.0.b'));
});

test.each(['__proto__', 'a.__proto__.b', 'a[__proto__]', 'a[__pro]to__', 'constructor[]'])(
  'the name %s is ignored',
  (name) => {
    expect(isFieldName(name)).toBe(false);
  },
);

test('any names nest without an exception, a lost value or a changed prototype', () => {
  fc.assert(
    fc.property(fc.uniqueArray(awkwardName), (names) => {
      const tree = nest(names.map((name) => [name, name]));
      expect(leavesOf(tree).sort()).toEqual(names.filter(isFieldName).sort());
      expect(hasOrdinaryPrototypes(tree)).toBe(true);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a tree that is flattened, in either spelling and any order, nests back to itself', () => {
  const key = fc.constantFrom('a', 'b', 'length', 'valueOf', 'é', 'two words', '007');
  const { object } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 3 }, fc.string(), tie('list'), tie('object')),
    list: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
    object: fc.dictionary(key, tie('node'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  }));
  fc.assert(
    fc.property(object, fc.infiniteStream(fc.boolean()), (tree, coins) => {
      const flatten = (node, name) =>
        typeof node === 'string'
          ? [[name, node]]
          : Object.entries(node).flatMap(([part, child]) =>
              flatten(child, coins.next().value ? `${name}[${part}]` : `${name}.${part}`),
            );
      const entries = Object.entries(tree).flatMap(([name, node]) => flatten(node, name));
      if (coins.next().value) entries.reverse();

      expect(nest(entries)).toEqual(tree);
      for (const [name, text] of entries) expect(valueAt(tree, toKey(name))).toBe(text);
      const submitted = [];
      zodResolver(z.any())(Object.fromEntries(entries), { onData: (data) => submitted.push(data) });
      expect(submitted).toEqual([tree]);
    }),
    { seed: 4, numRuns: 300 },
  );
});
