import { type } from 'arktype';
import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { same } from '../../src/data/same';

const adapters = {
  'Zod 4': (n: number) => zodResolver(z.object({ a: z.string().min(n).refine(Boolean) })),
  'Zod Mini': (n: number) =>
    zodResolver(mini.object({ a: mini.string().check(mini.minLength(n)) })),
  'Zod 3': (n: number) => zodResolver(z3.object({ a: z3.string().min(n) }).refine(Boolean)),
  Yup: (n: number) => yupResolver(yup.object({ a: yup.string().min(n) })),
  Valibot: (n: number) => schemaResolver(v.object({ a: v.pipe(v.string(), v.minLength(n)) })),
  ArkType: (n: number) => schemaResolver(type({ a: type.string.atLeastLength(n) })),
};

test.for(Object.entries(adapters))(
  '%s: a schema that is built again is the same, even after a run, and one with another limit is not',
  async ([, adapter]) => {
    const used = adapter(3);
    await used({ a: 'x' });
    expect([same(used, adapter(3)), same(used, adapter(4))]).toEqual([true, false]);
  },
);

test('a schema that refers to itself can be compared', () => {
  const tree = () => {
    const node = z.object({
      get children() {
        return z.array(node);
      },
    });
    return zodResolver(node);
  };
  expect(same(tree(), tree())).toBe(true);
});

test("no function's source counts", () => {
  const prints = (check) => [
    zodResolver(z.object({ a: z.string().refine(check) }))['~print'](),
    zodResolver(z3.object({ a: z3.string().refine(check) }))['~print'](),
    yupResolver(yup.object({ a: yup.string().test(check) }))['~print'](),
    schemaResolver(v.object({ a: v.pipe(v.string(), v.check(check)) }))['~print'](),
  ];
  const first = prints((text) => text === 'one');
  expect(first).not.toContain('');
  expect(prints((text) => text !== 'two')).toEqual(first);
});
