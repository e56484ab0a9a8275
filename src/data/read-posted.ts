import type { Posted } from './expectation';
import type { RawValue, ResolverContext } from './resolver';

/**
 * What a native POST would carry for a field. `value` has the last word, since a resolver that
 * wraps an adapter may have changed it: `posted` adds only a box's own value and the files.
 */
export function readPosted(
  value: RawValue | undefined,
  posted: ReturnType<NonNullable<ResolverContext['posted']>>,
): Posted[] {
  const texts = Array.isArray(value) ? value : value == null ? [] : [value];
  // Numbers and booleans turn up when a resolver is called by hand.
  if (!posted) return texts.map((text) => (typeof text === 'object' ? text : String(text)));
  if (typeof posted[0] !== 'object') {
    if (value === 'true') return [posted[0] ?? 'on'];
    if (value === 'false') return [];
  }
  return texts.filter(Boolean).map((text, index) => {
    const file = posted[index];
    return typeof file === 'object' && file.name === text ? file : text;
  });
}
