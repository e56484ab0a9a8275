import { toKey } from '../data/names';
import { same } from '../data/same';
import { copyText } from '../data/text';
import { get } from '../dom/native';
import type { Field } from './contract/field';
import type { Form } from './contract/form';
import type { Fields, RuleRun, Rules } from './contract/parts';
import { misuse } from './misuse';
import { functionOf } from './rule-book';
import { dropRun, signalOf, startRun } from './run';

/** Stands for every key among a rule's reads. */
const EVERY = '';

/** Flat values that report each read. They are looked up on demand, whatever the form's size. */
function trackValues(fields: Fields, onRead: (key: string) => void): Record<string, string> {
  const read = (_: unknown, name: string | symbol): unknown => {
    if (typeof name !== 'string') return;
    onRead(toKey(name));
    const field = fields.byKey.get(toKey(name));
    return field?.source && copyText(field.value);
  };
  return new Proxy<Record<string, string>>(
    {},
    {
      get: read,
      has: (_, name) => read(_, name) !== undefined,
      ownKeys() {
        onRead(EVERY);
        return fields.all().flatMap((field) => (field.source ? field.name : []));
      },
      getOwnPropertyDescriptor(_, name) {
        const value = read(_, name);
        return value === undefined ? value : { value, enumerable: true, configurable: true };
      },
    },
  );
}

/** Calls each field's rule, and records what it read. */
export function createRules(form: Form): Rules {
  const runs = new Map<Field, RuleRun>();
  const reads = new Map<Field, string[]>();
  const readers = new Map<string, Set<Field>>();
  /** The fields whose answer the present attempt has asked for once more. */
  const askedAgain = new Set<Field>();

  function dropReads(field: Field): void {
    for (const key of reads.get(field) ?? []) readers.get(key)?.delete(field);
    reads.delete(field);
  }

  function ask(field: Field, run: RuleRun): unknown {
    const { name } = field;
    const onRead = (key: string): void => {
      const group = readers.get(key) ?? new Set();
      if (run.isDropped || group.has(field)) return;
      readers.set(key, group.add(field));
      if (!reads.get(field)?.push(key)) reads.set(field, [key]);
    };
    dropReads(field);
    run.entry = form.settings.entryOf(field);
    run.renders = form.settings.outsideRenders;
    run.at = form.values.clock;
    const { bare, validation = (): boolean => true } = run.entry ?? {};
    const value = form.hooks.valueOfGroup?.(field) ?? copyText(field.value);
    const values = trackValues(form.fields, onRead);
    if (bare) return bare(value, values, name);
    return validation({
      name,
      value,
      values,
      get formElements() {
        onRead(EVERY);
        return get(form.attachment.element as HTMLFormElement, 'elements');
      },
      get signal() {
        return signalOf(run);
      },
    });
  }

  function take(field: Field, run: RuleRun, answer: unknown): void {
    const bare = run.entry?.bare;
    if (run.threw) return;
    if (bare && answer === true) misuse('result', field.name);
    const isMessage =
      bare || typeof answer === 'string' || (answer as { $$typeof?: unknown })?.$$typeof;
    run.failed = bare ? !!answer : !!isMessage || !answer;
    if (isMessage && answer) run.message = answer;
  }

  function cancel(field: Field): void {
    const run = runs.get(field);
    runs.delete(field);
    dropRun(run);
  }

  return {
    cancel,
    runOf: (field) => runs.get(field),

    start(field, wait) {
      const run: RuleRun = runs.get(field) ?? {
        at: 0,
        renders: 0,
        ask: () => ask(field, run),
        take: (answer) => take(field, run, answer),
        onLate() {
          form.hooks.stale?.(field);
          if (form.display.waiting.has(field)) form.display.outdate(field);
          form.settle.update();
        },
      };
      runs.set(field, run);
      startRun(run, wait);
    },

    expire(field) {
      const run = runs.get(field);
      if (run && !run.isPending && (!run.isAsync || run.threw)) cancel(field);
    },

    renew(attempt, isReplay) {
      if (!isReplay) askedAgain.clear();
      for (const [field, run] of runs) {
        if (!run.isStarted) continue;
        if (!run.isAsync || (run.threw && !isReplay)) {
          cancel(field);
          continue;
        }
        // What a function closes over may have changed, unless the render that brought it was ours.
        const entry = form.settings.entryOf(field);
        const stands = entry?.deps
          ? same(entry.deps, run.entry?.deps)
          : functionOf(entry) === functionOf(run.entry) ||
            (run.at >= attempt.at && run.renders === form.settings.outsideRenders);
        if (stands || askedAgain.has(field)) continue;
        askedAgain.add(field);
        cancel(field);
      }
    },

    survivesMove: (field) =>
      !!runs.get(field)?.isAsync &&
      !reads.has(field) &&
      same(runs.get(field)?.entry, form.settings.entryOf(field)),

    forget(field) {
      cancel(field);
      dropReads(field);
      askedAgain.delete(field);
    },

    readersOf: (key) =>
      readers.size ? [...(readers.get(key) ?? []), ...(readers.get(EVERY) ?? [])] : [],
  };
}
