import fc from 'fast-check';

const pieces = fc.constantFrom(
  ...['a', 'b', 'n', 'rows', '0', '1', '007', '99999', '-1', '.', '.', '[', ']', '[]', '[0]', ''],
  ...['__proto__', '[__pro]', 'to__', 'constructor', 'prototype', 'toString', 'length', '$ACTION'],
);

/** Names built from the pieces that path parsers get wrong, and any text at all. */
export const awkwardName = fc.oneof(
  { weight: 5, arbitrary: fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

/** Whether every object in a tree still has the prototype that it was made with. */
export function hasOrdinaryPrototypes(tree) {
  if (!tree || typeof tree !== 'object' || tree instanceof Date || tree instanceof File)
    return true;
  const prototype = Array.isArray(tree) ? Array.prototype : Object.prototype;
  return (
    Object.getPrototypeOf(tree) === prototype && Object.values(tree).every(hasOrdinaryPrototypes)
  );
}
