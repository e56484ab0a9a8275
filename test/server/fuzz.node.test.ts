// The readers against the platform's own, on generated input. FUZZ_RUNS=20000 is a long run.
import fc from 'fast-check';
import { parseSubmission } from 'rapid-form/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { shortNames } from '../../scripts/short-names.mjs';
import { isIndex, toKey } from '../../src/data/names';
import { surveyNames } from '../../src/server/survey-names';
import { awkwardName, hasOrdinaryPrototypes } from '../data/awkward-names';
import { kitsWith } from '../resolvers/libraries';
import { bytesOf, FORM, formData, inChunks, JSON_TYPE, MULTIPART, part, post } from './requests';

const runs = { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const madeOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((some) => some.join(''));
const chunkSizes = fc.array(fc.constantFrom(1, 2, 3, 7, 50, 1000), { minLength: 1 });
const text = fc.oneof(
  madeOf(
    '\r',
    '\n',
    '--',
    'edge',
    '"',
    '\\',
    '%',
    '&',
    '=',
    '+',
    ',',
    ':',
    '[',
    '{',
    '語',
    '😀',
    '\uFEFF',
  ),
  fc.string({ unit: 'grapheme' }),
);
const key = fc.oneof(awkwardName, fc.constantFrom('a', 'n', 'rows', 'b'));
const { tree } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('tree'),
  ),
  tree: fc.dictionary(key, tie('value'), { maxKeys: 4 }),
}));

/** The answer, and all that a resolver was shown on the way. */
async function read(input, limits = {}) {
  let seen = [];
  const resolver = async (values, { posted }) => {
    const describe = async (entry) =>
      entry.name ? [...new Uint8Array(await entry.arrayBuffer())] : entry;
    const files = Object.keys(values).flatMap((name) => posted(name) ?? []);
    seen = [values, await Promise.all(files.map(describe))];
    return {};
  };
  const answer = await parseSubmission(input, resolver, { limits: { arraySlots: 200, ...limits } });
  return { answer, seen };
}

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  const logged = [...console.error.mock.calls];
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});

test('a form-encoded body reads as URLSearchParams does, wherever its chunks end', async () => {
  const body = madeOf(
    ...['a', 'b', '.', '=', '=', '&', '&', '+', '%', '%2', '%26', '%3d', '%2B', '%zz', '%25'],
    ...['%0D', '%0A', '%E8%AA%9E', '%E8', '%80', '%F0%9F%98%80', '%EF%BB%BF', '[]'],
  );
  await fc.assert(
    fc.asyncProperty(body, chunkSizes, async (sent, sizes) => {
      const expected = await read(new URLSearchParams(sent));
      expect(await read(post(FORM, inChunks(sent, sizes)))).toEqual(expected);
    }),
    runs,
  );
});

test('a multipart body reads as the FormData that it was made of, wherever its chunks end', async () => {
  // A line break in a name is rewritten by the sender.
  const name = fc
    .oneof(key, madeOf('a', '"', ';', ' name=', '\\', '語'))
    .filter((one) => !/[\r\n]/.test(one));
  const content = fc.oneof(text, fc.uint8Array());
  const file = fc
    .tuple(content, name)
    .map(([bytes, filename]) => new File([bytes], `f${filename}`));
  const entries = fc.array(fc.tuple(name, fc.oneof(text, file)));
  await fc.assert(
    fc.asyncProperty(entries, chunkSizes, async (sent, sizes) => {
      const encoded = new Response(formData(sent));
      const body = inChunks(new Uint8Array(await encoded.arrayBuffer()), sizes);
      const request = post(encoded.headers.get('content-type'), body);
      expect(await read(request)).toEqual(await read(formData(sent)));
    }),
    runs,
  );
});

test('a JSON body is refused while it streams only if its parsed value would be', async () => {
  const limits = fc.record({
    entries: fc.integer({ min: 5, max: 20 }),
    nameSegments: fc.integer({ min: 2, max: 6 }),
    textLength: fc.nat(100),
  });
  // What lies beneath an ignored name is counted only while it streams.
  const plain = tree.filter(
    (value) => !/proto|to__|constructor|\$ACTION|"":/.test(JSON.stringify(value)),
  );
  await fc.assert(
    fc.asyncProperty(plain, limits, chunkSizes, async (value, some, sizes) => {
      const sent = { ...value, nested: {} };
      const streamed = await read(post(JSON_TYPE, inChunks(JSON.stringify(sent), sizes)), some);
      const parsed = await read(sent, some);
      expect([streamed.seen, streamed.answer.data]).toEqual([parsed.seen, parsed.answer.data]);
    }),
    runs,
  );
});

test('a damaged body gets a plain answer', async () => {
  const whole = fc.oneof(
    tree.map((value) => [JSON_TYPE, JSON.stringify(value)]),
    fc
      .tuple(key, text)
      .map(([a, b]) => [
        MULTIPART,
        `${part(a)}${b}\r\n${part('f', '; filename="f"')}${b}\r\n--edge--`,
      ]),
    madeOf('--edge', '--', '\r\n', part('a'), '; filename*=', '%22', '"', 'x').map((body) => [
      MULTIPART,
      body,
    ]),
    text.map((body) => [FORM, body]),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 })), {
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(whole, damage, chunkSizes, async ([type, body], edits, sizes) => {
      const bytes = [...bytesOf(body)];
      for (const [at, cut, added] of edits) bytes.splice(at % (bytes.length + 1), cut, ...added);
      const { answer } = await read(post(type, inChunks(Uint8Array.from(bytes), sizes)));
      expect(hasOrdinaryPrototypes(answer)).toBe(true);
      expect(answer).toEqual((await read(post(type, Uint8Array.from(bytes)))).answer);
    }),
    runs,
  );
});

test.each(kitsWith())('%s answers any JSON without an exception', async (_library, kit) => {
  const row = kit.object({ a: kit.optional(kit.date()), b: kit.boolean() });
  const shape = { a: kit.string(), n: kit.optional(kit.number()), rows: kit.array(row) };
  const resolver = kit.resolver(kit.object(shape));
  await fc.assert(
    fc.asyncProperty(tree, async (value) => {
      const answer = await parseSubmission(post(JSON_TYPE, JSON.stringify(value)), resolver);
      expect(console.error).not.toHaveBeenCalled();
      expect(hasOrdinaryPrototypes(answer)).toBe(true);
    }),
    runs,
  );
});

test('slots and clashes are those found by comparing every name with every other', () => {
  const name = fc.array(fc.constantFrom('.a', '.a-', '.0', '.2', '[10]', '.', '.07'), {
    maxLength: 4,
  });
  const names = fc.uniqueArray(
    name.map((steps) => `a${steps.join('')}`),
    { selector: toKey },
  );
  fc.assert(
    fc.property(names, (all) => {
      const lengths = new Map();
      for (const path of all.map((one) => toKey(one).split('.'))) {
        path.forEach((segment, depth) => {
          const list = path.slice(0, depth).join('.');
          if (isIndex(segment)) lengths.set(list, Math.max(lengths.get(list) ?? 0, +segment + 1));
        });
      }
      expect(surveyNames(all)).toEqual({
        [shortNames.slots]: [...lengths.values()].reduce((sum, length) => sum + length, 0),
        [shortNames.clashes]: new Set(
          all.filter((a) => all.some((b) => toKey(b).startsWith(`${toKey(a)}.`))),
        ),
      });
    }),
    runs,
  );
});
