import { toKey } from '../data/names';
import type { AnyConfig } from '../types/untyped';
import type { Entry } from './contract/field';

/** The lookup of one `validations` object. */
export interface RuleBook {
  validations: AnyConfig['validations'];
  nestedKeys(): string[];
  entryAt(key: string): Entry | undefined;
}

/** What every object has, such as `toString`, is no rule. */
const INHERITED: Record<string, unknown> = {};

/** The function of an entry, whichever way it was written. */
export function functionOf(entry: unknown): unknown {
  return typeof entry === 'function'
    ? entry
    : ((entry as Entry | undefined)?.bare ?? (entry as Entry | undefined)?.validation);
}

/** Looks rules up by key. The index is made only once a key is not found as it is spelt. */
export function createRuleBook(validations: AnyConfig['validations']): RuleBook {
  let nested: string[] | undefined;
  /** From a key to its spelling in `validations`, where the two differ. */
  const spellings = new Map<string, string>();
  const patterns: [RegExp, string][] = [];

  function nestedKeys(): string[] {
    if (nested) return nested;
    nested = [];
    for (const name in validations) {
      const key = toKey(name);
      if (key !== name) spellings.set(key, name);
      if (key.includes('.')) nested.push(key);
      if (key.includes('*')) {
        const segments = key
          .split('.')
          .map((segment) => (segment === '*' ? '[^.]+' : segment.replace(/\W/g, '\\$&')));
        patterns.push([new RegExp(`^${segments.join('\\.')}$`), name]);
      }
    }
    // Of two keys that match, the one with fewer stars says more about the field.
    patterns.sort(([, a], [, b]) => a.split('*').length - b.split('*').length);
    return nested;
  }

  return {
    validations,
    nestedKeys,
    entryAt(key) {
      if (!validations) return;
      let entry: unknown = validations[key];
      if (!entry || entry === INHERITED[key]) {
        nestedKeys();
        const name = spellings.get(key) ?? patterns.find(([pattern]) => pattern.test(key))?.[1];
        entry = name && validations[name];
      }
      return typeof entry === 'function'
        ? { bare: entry as Entry['bare'] }
        : (entry as Entry) || undefined;
    },
  };
}
