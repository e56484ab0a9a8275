import { cached } from '../../src/data/expectation';
import {
  definitionOf,
  type Preprocess,
  preprocessOf,
  shapeOf,
  type ZodNode,
} from './zod-definition';

const CHILDREN =
  'type innerType schema element rest catchall keyType valueType in out left right checks options items';

/** What a parse of a schema may meet. */
interface Survey {
  /** Whether the app's own code, which might return a promise, could run. */
  mayWait?: boolean;
  preprocesses: Preprocess[];
}

/** Walks a schema once. */
export const survey: (root: ZodNode) => Survey = cached((root) => {
  const found: Survey = { preprocesses: [] };
  const schemas = new Set([root]);
  for (const schema of schemas) {
    const [kind, definition] = definitionOf(schema);
    const { check, transform, effect, getter } = definition;
    const preprocess = preprocessOf(definition);
    if (preprocess) found.preprocesses.push(preprocess);
    // Getters can make up new schemas without end.
    const isEndless = schemas.size > 100_000;
    found.mayWait ||=
      !!(transform || effect || getter) || check === 'custom' || kind === 'promise' || isEndless;
    if (isEndless) break;
    const children = CHILDREN.split(' ').flatMap((key) => definition[key as 'in']);
    for (const child of [...children, ...Object.values(shapeOf(definition) ?? {})]) {
      if (child && typeof child === 'object') schemas.add(child);
    }
  }
  return found;
});
