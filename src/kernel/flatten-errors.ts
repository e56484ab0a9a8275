import { ancestorsOf, toKey } from '../data/names';
import { isPlain } from '../data/same';
import type { Named } from './contract/field';
import type { Fields } from './contract/parts';

/**
 * Messages by name, from errors that may be nested. A message may itself be an object or a list, so
 * what is given for a name with a control is taken whole.
 */
export function flattenErrors({ byKey }: Fields, errors: object | null | undefined): Named[] {
  const found: Named[] = [];
  const visit = (name: string, given: unknown, depth: number): void => {
    const isTexts = Array.isArray(given) && given.every((part) => part && !isPlain(part));
    if (isPlain(given) && !isTexts && name && depth < 32 && !byKey.get(toKey(name))?.elements[0]) {
      for (const [key, part] of Object.entries(given)) visit(`${name}.${key}`, part, depth + 1);
      return;
    }
    // An error inside a widget's value is the widget's.
    const owner = byKey.get(toKey(name))?.source
      ? undefined
      : ancestorsOf(toKey(name)).find((key) => byKey.get(key)?.source?.held);
    // Many servers give a list of texts for each field. React would run them together.
    const isFirst = isTexts && given.every((part) => typeof part === 'string');
    found.push([owner ?? name, isFirst ? given[0] : given]);
  };
  for (const [name, given] of Object.entries(errors ?? {})) visit(name, given, 0);
  return found;
}
