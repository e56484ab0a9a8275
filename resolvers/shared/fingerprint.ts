import { cached } from '../../src/data/expectation';

function expose(key: string, part: unknown): unknown {
  // Zod 3 keeps an object's members behind a function, and Yup a test's limits on one.
  if (typeof part === 'function')
    return key === 'shape'
      ? part()
      : [part.name, part.length, (part as { OPTIONS?: unknown }).OPTIONS];
  if (part instanceof RegExp || typeof part === 'bigint') return `${part}`;
  // Zod 3 fills this in as it parses.
  if (key === '_cached') return;
  const node = part as { _zod?: { def: unknown }; _def?: unknown } | undefined;
  return node?._zod?.def ?? node?._def ?? (part instanceof Set ? [...part] : part);
}

/**
 * A text that is equal for two schemas built by the same code from the same values. A function counts
 * by its name and arity alone. The text is empty for a schema that refers to itself.
 */
export const fingerprint: (schema: object) => string = cached((schema) => {
  try {
    return JSON.stringify(schema, expose);
  } catch {
    return '';
  }
});
