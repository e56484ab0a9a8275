// A case is a tree of nodes. A leaf has a `kind` and a `markup`, an object has `members`, and a list
// of rows has a `row`. Any node may be `nullable`, and a leaf with no control `optional`.
import fc from 'fast-check';

export const CHOICES = ['a', 'b', 'c'];

const leafValues = {
  string: fc.constantFrom('', 'text', ' padded ', 'two\nlines', 'cr\r\nlf', '007', 'false', 'é😀'),
  number: fc.oneof(fc.integer({ min: -999, max: 999 }), fc.constantFrom(0.1 + 0.2, 1e21, 1e-7)),
  boolean: fc.boolean(),
  date: fc.date({ min: new Date('1950-01-01'), max: new Date('2050-01-01'), noInvalidDate: true }),
  choice: fc.constantFrom(...CHOICES),
  choices: fc.shuffledSubarray(CHOICES),
};

const nullable = fc.constantFrom(false, false, true);

const leaf = fc.record({
  kind: fc.constantFrom(...Object.keys(leafValues)),
  markup: fc.constantFrom('plain', 'missing', 'disabled', 'coarse', 'removed'),
  nullable,
  optional: fc.boolean(),
});

function object(depth) {
  const member =
    depth === 0
      ? leaf
      : fc.oneof(
          { weight: 4, arbitrary: leaf },
          object(depth - 1),
          fc.record({ row: object(depth - 1), nullable }),
        );
  const keys = fc.constantFrom('id', 'name', 'size', 'at', 'meta', 'items');
  return fc.record({
    members: fc.dictionary(keys, member, { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
    nullable,
  });
}

export const isOptional = (node) => node.optional && node.markup === 'missing';

function valueFor(node) {
  let value = leafValues[node.kind];
  if (node.row) value = fc.array(valueFor(node.row), { maxLength: 3 });
  if (node.members) {
    const members = Object.entries(node.members);
    value = fc.record(Object.fromEntries(members.map(([key, one]) => [key, valueFor(one)])), {
      requiredKeys: members.filter(([, one]) => !isOptional(one)).map(([key]) => key),
      noNullPrototype: true,
    });
  }
  return node.nullable ? fc.option(value, { freq: 3 }) : value;
}

/** A tree, a record that fits it, and a number that picks the field to edit. */
export const cases = object(2).chain(({ members }) => {
  const tree = { members: { title: { kind: 'string', markup: 'plain' }, ...members } };
  return fc.record({ tree: fc.constant(tree), record: valueFor(tree), pick: fc.nat(99) });
});

/** The leaves of a record. Those of a null object have controls too, but are `isVoid`. */
export function leavesOf(node, value, path = [], isVoid = false) {
  if (node.row) {
    return (value ?? []).flatMap((row, index) => leavesOf(node.row, row, [...path, index]));
  }
  if (!node.members) return [{ ...node, path, name: path.join('.'), value, isVoid }];
  return Object.entries(node.members).flatMap(([key, member]) =>
    leavesOf(member, value?.[key], [...path, key], !value),
  );
}
