import { cached } from '../../src/data/expectation';
import {
  definitionOf,
  type Preprocess,
  preprocessOf,
  shapeOf,
  type ZodNode,
} from './zod-definition';

/** Only these members are read: another may be a getter that runs the app's code, as a default's is. */
const CHILD =
  /^(type|(inner|key|value)Type|schema|element|rest|catchall|in|out|left|right|checks|options|items)$/;

/** What a parse of a schema may meet. */
interface Survey {
  /** Whether the app's own code, which might return a promise, could run. */
  mayWait?: boolean;
  preprocesses: Preprocess[];
}

/** Walks a schema once. */
export const survey: (root: ZodNode) => Survey = cached((root) => {
  // Nothing can be seen of what a wrapper does.
  const found: Survey = { preprocesses: [], mayWait: !definitionOf(root)[0] };
  const schemas = new Set([root]);
  const add = (child: unknown): void => {
    if (Array.isArray(child)) child.forEach(add);
    else if (child && typeof child === 'object') schemas.add(child);
  };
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
    for (const key in definition) if (CHILD.test(key)) add(definition[key as 'in']);
    if (definition.shape) add(Object.values(shapeOf(definition) as object));
  }
  return found;
});
