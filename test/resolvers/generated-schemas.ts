import fc from 'fast-check';

// A generated part is a schema, in the vocabulary of a kit, together with a value for it. The value
// is often one that the schema refuses. Only the library itself says which.

const text = fc.oneof(
  fc.constantFrom('007', '1,5', 'true', 'false', 'null', ' a ', '2026-03-04'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }),
);
const number = fc.oneof(
  fc.integer({ min: -2000, max: 2000 }),
  fc.integer().map((thousandths) => thousandths / 1000),
);
const date = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true });
const file = fc.constantFrom('a.txt', 'true', '5').map((name) => new File([name], name));

const part = (schema, values, more = {}) => values.map((value) => ({ schema, value, ...more }));
const mostly = (usual, rare) =>
  fc.oneof({ weight: 12, arbitrary: usual }, { weight: 1, arbitrary: rare });

/** Single values that a control always posts. */
function singles(kit, { files }) {
  return fc.oneof(
    part(() => kit.filled(), mostly(text, fc.constant(''))),
    part(() => kit.string(), text),
    part(() => kit.number(), number),
    part(() => kit.number(), mostly(number, fc.constant('many'))),
    part(() => kit.oneOf('a', 'b'), mostly(fc.constantFrom('a', 'b'), fc.constant('c'))),
    part(() => kit.oneOf(1, 2.5), mostly(fc.constantFrom(1, 2.5), fc.constant(3))),
    part(() => kit.whole(), mostly(fc.integer(), fc.constant(2.5))),
    part(() => kit.date(), date),
    ...(kit.bigint && files ? [part(() => kit.bigint(), fc.bigInt())] : []),
    ...(files ? [part(() => kit.file(), file)] : []),
  );
}

/** What may stand under an object's key only: a part that may be absent, null or a box. */
function members(kit, medium) {
  const single = singles(kit, medium);
  const amount = part(() => kit.number(), number);
  const wrap = (word, inner, other, ...rest) =>
    fc.tuple(inner, fc.boolean()).map(([{ schema, value }, isGiven]) => ({
      schema: () => kit[word](schema(), ...rest),
      value: isGiven ? value : other,
    }));
  const nullable = medium.isJson
    ? fc.oneof(
        single,
        part(() => kit.boolean(), fc.boolean()),
      )
    : fc.oneof(
        amount,
        part(() => kit.date(), date),
        part(() => kit.uuid(), fc.uuid({ version: 4 })),
      );
  return fc.oneof(
    wrap(
      'optional',
      single.filter(({ value }) => value !== ''),
      undefined,
    ),
    wrap('nullable', nullable, null),
    wrap('withDefault', amount, undefined, 7),
    wrap(
      'withDefault',
      part(() => kit.string(), text),
      undefined,
      'en',
    ),
    part(
      () => kit.boolean(),
      medium.isJson ? mostly(fc.boolean(), fc.constant(undefined)) : fc.boolean(),
    ),
    part(() => kit.number(), mostly(number, fc.constant(undefined))),
    part(() => kit.array(kit.number()), fc.array(number, { maxLength: 3 })),
    part(
      () => kit.someOf(kit.filled()),
      mostly(fc.array(text, { minLength: 1, maxLength: 3 }), fc.constant([])),
    ),
    part(
      () => kit.optional(kit.tuple(kit.number(), kit.filled())),
      fc.option(fc.tuple(number, text), { nil: undefined }),
    ),
  );
}

function objectOf(kit, parts) {
  const entries = Object.entries(parts);
  return {
    schema: () => kit.object(Object.fromEntries(entries.map(([key, one]) => [key, one.schema()]))),
    value: Object.fromEntries(
      entries.filter(([, one]) => one.value !== undefined).map(([key, one]) => [key, one.value]),
    ),
  };
}

/** Unions, intersections and conditions, as far as the library has them. */
function choices(kit, medium) {
  const single = singles(kit, medium);
  const branches = fc.tuple(single, single, fc.constantFrom('x', 'y'));
  const tagged = ([x, y, tag]) => ({
    schema: () =>
      kit.tagged(
        'tag',
        kit.object({ tag: kit.literal('x'), id: x.schema() }),
        kit.object({ tag: kit.literal('y'), id: y.schema() }),
      ),
    value: { tag, id: { x, y }[tag].value },
  });
  const all = {
    tagged: () => branches.map(tagged),
    both: () =>
      fc.tuple(branches.map(tagged), single, fc.boolean()).map(([union, other, isFirst]) => ({
        schema: () => {
          const sides = [kit.object({ tag: kit.string(), other: other.schema() }), union.schema()];
          return kit.both(...(isFirst ? sides : sides.reverse()));
        },
        value: { ...union.value, other: other.value },
      })),
    when: () =>
      branches.map(([x, y, tag]) => ({
        schema: () =>
          kit.object({ id: kit.when('tag', 'x', x.schema(), y.schema()), tag: kit.filled() }),
        value: { tag, id: { x, y }[tag].value },
      })),
    union: () =>
      fc.oneof(
        part(
          () => kit.union(kit.oneOf('auto', 'none'), kit.number()),
          fc.oneof(number, fc.constant('auto')),
        ),
        medium.files
          ? part(() => kit.union(kit.filled(), kit.file()), fc.oneof(text, file))
          : part(() => kit.union(kit.number(), kit.filled()), fc.oneof(text, number)),
      ),
  };
  return Object.keys(all).flatMap((word) => (word in kit ? all[word]() : []));
}

/** A whole form's schema, and a value for it that the medium can carry. */
export function schemasAndValues(kit, medium) {
  const single = singles(kit, medium);
  const box = part(() => kit.boolean(), fc.boolean());
  const list = part(() => kit.array(kit.number()), fc.array(number, { maxLength: 2 }));
  return fc.letrec((tie) => ({
    // Each object has a field that always posts, since a row that posts nothing is not there.
    object: fc
      .record(
        { first: single, a: tie('member'), b: tie('member') },
        { requiredKeys: ['first', 'a'] },
      )
      .map((parts) => objectOf(kit, parts)),
    member: fc.oneof(
      { maxDepth: 2 },
      members(kit, medium),
      members(kit, medium),
      ...choices(kit, medium),
      tie('object'),
      fc
        .tuple(fc.oneof(single, box, list, tie('object')), fc.constantFrom(...kit.wrappers))
        .map(([{ schema, value }, wrap]) => ({ schema: () => wrap(schema()), value })),
      fc.tuple(tie('object'), fc.boolean()).map(([{ schema, value }, isGiven]) => ({
        schema: () => kit.optional(schema()),
        value: isGiven ? value : undefined,
      })),
      fc.tuple(tie('object'), fc.boolean()).map(([{ schema, value }, isGiven]) => ({
        schema: () => kit.nullable(schema()),
        value: isGiven ? value : null,
      })),
      fc.tuple(single, tie('object')).map((items) => ({
        schema: () => kit.tuple(...items.map(({ schema }) => schema())),
        value: items.map(({ value }) => value),
      })),
      fc.tuple(tie('object'), fc.nat(2)).map(([{ schema, value }, length]) => ({
        schema: () => kit.array(schema()),
        value: Array.from({ length }, () => value),
      })),
      single.map(({ schema, value }) => ({
        schema: () => kit.record(schema()),
        value: { k: value, 7: value },
      })),
    ),
  })).object;
}
