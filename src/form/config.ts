import { toKey } from '../data/names';
import { ownProperty } from '../data/nest';
import type { FieldState } from './field';
import type { AnyConfig, BareRule, ValidationEntry } from './types';

/** A field's rules in one shape, whichever way they were written. */
export interface Entry extends ValidationEntry<unknown, unknown> {
  bare?: BareRule<unknown, unknown>;
}

/** The newest config, and the lookup of its rules. */
export interface Settings {
  config: AnyConfig;
  /** Checks a config and makes it the newest. */
  replace(config: AnyConfig): void;
  /** The rules that apply: none beside a resolver, unless `combine` is on. */
  rules(): AnyConfig['validations'];
  /** The keys of `rules()` that have more than one segment, in their canonical spelling. */
  nestedKeys(): string[];
  entryAt(key: string): Entry | undefined;
  /** A field's entry. One with no controls has none, unless it is a group. */
  entryOf(field: FieldState): Entry | undefined;
}

interface RuleIndex {
  nested: string[];
  /** From a key to its spelling in `validations`, where the two differ. */
  spellings: Map<string, string>;
  patterns: [RegExp, string][];
}

/** Throws an error that says what the developer should do. */
export function misuse(advice: string): never {
  throw new Error(`rapid-form: ${advice}`);
}

function checkEventType(eventType: unknown, where: string): void {
  if (eventType != null && !/^(input|blur|change|submit)$/.test(eventType as string)) {
    misuse(`unknown eventType "${eventType}"${where}. Use "input", "blur", "change" or "submit".`);
  }
}

function check({ eventType, resolver, validations }: AnyConfig): void {
  checkEventType(eventType, '');
  // An ArkType schema is itself a function.
  if (resolver && (typeof resolver !== 'function' || '~standard' in resolver)) {
    misuse(
      'resolver must be a function. Wrap a schema in zodResolver(), yupResolver() or schemaResolver().',
    );
  }
  for (const name in validations) {
    const entry = validations[name] as Entry | undefined;
    if (!entry) continue;
    if (Object(entry) !== entry || '~standard' in entry || 'exec' in entry || 0 in entry) {
      misuse(
        `the rule for "${name}" must be a function or an object such as { required: true }. A schema goes in the resolver.`,
      );
    }
    if (entry.eventType) checkEventType(entry.eventType, ` for "${name}"`);
  }
}

function indexRules(rules: AnyConfig['validations']): RuleIndex {
  const index: RuleIndex = { nested: [], spellings: new Map(), patterns: [] };
  for (const name in rules) {
    const key = toKey(name);
    if (key !== name) index.spellings.set(key, name);
    if (key.includes('.')) index.nested.push(key);
    if (key.includes('*')) {
      const segments = key
        .split('.')
        .map((segment) => (segment === '*' ? '[^.]+' : segment.replace(/\W/g, '\\$&')));
      index.patterns.push([new RegExp(`^${segments.join('\\.')}$`), name]);
    }
  }
  // Of two keys that match, the one with fewer stars says more about the field.
  index.patterns.sort(([, a], [, b]) => a.split('*').length - b.split('*').length);
  return index;
}

export function createSettings(): Settings {
  let index: RuleIndex | undefined;

  function currentIndex(): RuleIndex {
    index ??= indexRules(settings.rules());
    return index;
  }

  const settings: Settings = {
    config: {},
    replace(config) {
      check(config);
      const before = settings.rules();
      settings.config = config;
      if (before !== settings.rules()) index = undefined;
    },
    rules() {
      const { resolver, combine, validations } = settings.config;
      return resolver && !combine ? undefined : validations;
    },
    nestedKeys: () => currentIndex().nested,
    entryAt(key) {
      const rules = settings.rules();
      if (!rules) return;
      let entry = ownProperty(rules, key);
      if (!entry) {
        const { spellings, patterns } = currentIndex();
        const name = spellings.get(key) ?? patterns.find(([pattern]) => pattern.test(key))?.[1];
        entry = name && rules[name];
      }
      return typeof entry === 'function'
        ? { bare: entry as Entry['bare'] }
        : (entry as Entry) || undefined;
    },
    entryOf: (field) =>
      field.elements.length || field.members ? settings.entryAt(field.key) : undefined,
  };
  return settings;
}
