import { ownProperty } from '../data/nest';
import { isPlain } from '../data/same';
import type { Feature } from '../kernel/contract/form';
import type { Config } from '../types/config';
import type { ValidationEntry } from '../types/rules';
import { findMeant } from './spelling';
import { voice } from './voice';

/** Each key, with what other libraries call it. The types see to it that none is left out. */
type Vocabulary<Keys> = Record<keyof Keys, string[]>;

const OPTIONS: Vocabulary<Config> = {
  eventType: ['mode'],
  validations: ['rules', 'validators'],
  resolver: ['schema', 'validationSchema'],
  showErrors: [],
  resetOnSubmit: [],
  revalidateOnInput: ['reValidateMode'],
  trackUnvalidatedFields: [],
  messages: [],
  combine: [],
  debounce: [],
  defaultValues: ['initialValues'],
  record: ['values'],
  keepValues: ['shouldUnregister'],
  onSubmit: [],
  onSubmitUnchecked: [],
  onInvalid: ['onError'],
  result: ['lastResult'],
  focusOnError: ['shouldFocusError'],
};

const ENTRY_KEYS: Vocabulary<ValidationEntry> = {
  required: [],
  type: [],
  pattern: ['regex'],
  minLength: [],
  maxLength: [],
  min: [],
  max: [],
  validation: ['validate', 'validator'],
  message: [],
  eventType: [],
  debounce: [],
  deps: [],
};

function meantIn(known: Record<string, string[]>, key: string): string | undefined {
  const keys = Object.keys(known);
  return keys.find((other) => known[other]?.includes(key)) ?? findMeant(key, keys);
}

function adviceOn(known: Record<string, string[]>, key: string): string {
  const meant = meantIn(known, key);
  return meant ? `Did you mean "${meant}"?` : `Use one of: ${Object.keys(known).join(', ')}.`;
}

/** Whether a member of an entry is itself the rule of a field. */
function isNestedRule(key: string, value: unknown): boolean {
  if (key === 'message') return false;
  if (isPlain(value) && Object.keys(value).some((one) => ownProperty(ENTRY_KEYS, one))) {
    // `{ value, message }` is another library's way to write a constraint.
    return !('value' in value);
  }
  const isRule = typeof value === 'function' || (isPlain(value) && !Array.isArray(value));
  return isRule && !ownProperty(ENTRY_KEYS, key) && !meantIn(ENTRY_KEYS, key);
}

/** Parts of a config that are ignored. */
export const ignoredConfig: Feature = (form) => {
  const { warn } = form.use(voice);
  let checked: unknown;

  function checkEntry(name: string, entry: object): void {
    for (const [key, value] of Object.entries(entry)) {
      if (isNestedRule(key, value)) {
        warn(
          'nested',
          name,
          `the rules under "${name}" are nested, and so are ignored. Give each its whole name, as in "${name}.${key}".`,
        );
      } else if (!ownProperty(ENTRY_KEYS, key)) {
        warn(
          'entry',
          `${name} ${key}`,
          `the rule for "${name}" has an unknown key "${key}", which is ignored. ${adviceOn(ENTRY_KEYS, key)}`,
        );
      }
    }
  }

  function check(): void {
    // A server, and StrictMode, make form objects that are never attached and would say it all again.
    if (!form.attachment.element) return;
    const { config } = form.settings;
    const { validations = {}, resolver, combine } = config;
    for (const key in config) {
      if (ownProperty(OPTIONS, key)) continue;
      warn('option', key, `the option "${key}" is unknown, and ignored. ${adviceOn(OPTIONS, key)}`);
    }
    if (resolver && combine === undefined) {
      const name = Object.keys(validations ?? {}).find((key) => validations[key]);
      if (!name) return;
      warn(
        'combine',
        '',
        `"validations" is ignored beside a resolver, so the rule for "${name}" never runs. Add combine: true to use both.`,
      );
    } else if (checked !== validations) {
      checked = validations;
      for (const name in validations) {
        const entry = validations[name];
        if (entry && typeof entry === 'object') checkEntry(name, entry);
      }
    }
  }

  return { hooks: { attach: check, configure: check } };
};
