import { toKey } from '../data/names';
import { get } from '../dom/native';
import { type Entry, misuse, type Settings } from './config';
import type { FieldState, Fields } from './field';
import { copyValue } from './values';

/** One call of a field's rule. It stands until the field, or one that the rule read, changes. */
export interface RuleRun {
  entry?: Entry | undefined;
  pending?: boolean;
  async?: boolean;
  failed?: boolean;
  /** The rule's own message, if it gave one. */
  message?: unknown;
  threw?: boolean;
  timer?: ReturnType<typeof setTimeout> | undefined;
  controller?: AbortController;
}

export interface RuleRuns {
  /** Runs a field's rule after `wait` milliseconds, unless a run already stands. */
  start(field: FieldState, entry: Entry, wait: number): void;
  /** Drops a field's run, and aborts it if it is under way. */
  cancel(field: FieldState): void;
  /** Drops a field's run unless it is worth reusing: async, and not thrown. */
  expire(field: FieldState): void;
  /** Drops all that is known of a field's rule, what it read included. */
  forget(field: FieldState): void;
  /** The fields whose rule read this key. */
  readersOf(key: string): FieldState[];
}

/** Stands for every key among a rule's reads. */
const EVERY = '';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Flat values that report each read. They are looked up on demand, whatever the form's size. */
function trackValues(registry: Fields, onRead: (key: string) => void): Record<string, string> {
  const read = (name: string | symbol): unknown => {
    if (typeof name !== 'string') return;
    onRead(toKey(name));
    const field = registry.fields.get(toKey(name));
    return field?.elements.length ? copyValue(field) : undefined;
  };
  return new Proxy(
    {},
    {
      get: (_, name) => read(name),
      has: (_, name) => read(name) !== undefined,
      ownKeys() {
        onRead(EVERY);
        return [...registry.fields.values()].flatMap((field) =>
          field.elements.length ? field.name : [],
        );
      },
      getOwnPropertyDescriptor(_, name) {
        const value = read(name);
        return value === undefined ? value : { value, enumerable: true, configurable: true };
      },
    },
  );
}

export function createRuleRuns(
  registry: Fields,
  settings: Settings,
  inputOf: (field: FieldState) => unknown,
  onAnswer: (field: FieldState) => void,
): RuleRuns {
  const readers = new Map<string, Set<FieldState>>();

  function dropReads(field: FieldState): void {
    if (!field.reads?.size) return;
    for (const key of field.reads) readers.get(key)?.delete(field);
    field.reads.clear();
  }

  function invoke(field: FieldState, run: RuleRun, entry = settings.entryOf(field)): void {
    const { name } = field;
    const { bare, validation } = entry ?? {};
    run.entry = entry;
    const onRead = (key: string): void => {
      if (field.run !== run) return;
      field.reads = (field.reads ?? new Set<string>()).add(key);
      readers.set(key, (readers.get(key) ?? new Set<FieldState>()).add(field));
    };
    const conclude = (result: unknown): void => {
      if (bare && result === true) {
        misuse(
          `the rule for "${name}" returned true. A bare function returns a message, or null to pass. To pass with true, write { validation: ({ value }) => ... }.`,
        );
      }
      const isMessage =
        bare || typeof result === 'string' || (result as { $$typeof?: unknown })?.$$typeof;
      run.failed = bare ? !!result : !!isMessage || !result;
      if (isMessage && result) run.message = result;
    };
    const crash = (error: unknown): void => {
      if (field.run !== run) return;
      run.threw = true;
      console.error(error);
    };

    clearTimeout(run.timer);
    run.timer = undefined;
    run.pending = false;
    dropReads(field);
    try {
      const value = inputOf(field);
      const values = trackValues(registry, onRead);
      const result = bare
        ? bare(value, values, name)
        : (validation ?? (() => true))({
            name,
            value,
            values,
            get formElements() {
              onRead(EVERY);
              return get(registry.form as HTMLFormElement, 'elements');
            },
            get signal() {
              run.controller ??= new AbortController();
              if (field.run !== run) run.controller.abort();
              return run.controller.signal;
            },
          });
      if (isThenable(result)) {
        run.pending = run.async = true;
        Promise.resolve(result)
          .then(conclude)
          .catch(crash)
          .then(() => {
            run.pending = false;
            if (field.run === run) onAnswer(field);
          });
      } else conclude(result);
    } catch (error) {
      crash(error);
    }
  }

  function cancel(field: FieldState): void {
    const { run } = field;
    field.run = undefined;
    if (!run?.pending) return;
    clearTimeout(run.timer);
    run.controller?.abort();
  }

  return {
    cancel,
    start(field, entry, wait) {
      if (field.run && (wait || !field.run.timer)) return;
      const run = field.run ?? {};
      field.run = run;
      if (!wait) return invoke(field, run, entry);
      run.pending = true;
      run.timer = setTimeout(() => {
        invoke(field, run);
        if (!run.pending) onAnswer(field);
      }, wait);
    },
    expire(field) {
      const { run } = field;
      if (run && !run.pending && (!run.async || run.threw)) cancel(field);
    },
    forget(field) {
      cancel(field);
      dropReads(field);
    },
    readersOf: (key) =>
      readers.size ? [...(readers.get(key) ?? []), ...(readers.get(EVERY) ?? [])] : [],
  };
}
