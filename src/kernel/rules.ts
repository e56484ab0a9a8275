import { same } from '../data/same';
import { copyText } from '../data/text';
import { get } from '../dom/native';
import type { Field, RuleRun } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Rules } from './contract/parts';
import { misuse } from './misuse';
import { functionOf } from './rule-book';
import { EVERY, trackValues } from './rule-values';
import { dropRun, signalOf, startRun } from './run';

/** Calls each field's rule, and records what it read. */
export function createRules(form: Form): Rules {
  const reads = new Map<Field, string[]>();
  const readers = new Map<string, Set<Field>>();
  /** The fields whose answer the present attempt has asked for once more. */
  const askedAgain = new Set<Field>();
  const valuesFor = trackValues(() => form.fields, onRead);

  function onRead({ field, isDropped }: RuleRun, key: string): void {
    const group = readers.get(key) ?? new Set();
    if (isDropped || group.has(field)) return;
    readers.set(key, group.add(field));
    if (!reads.get(field)?.push(key)) reads.set(field, [key]);
  }

  function dropReads(field: Field): void {
    if (!reads.size) return;
    for (const key of reads.get(field) ?? []) readers.get(key)?.delete(field);
    reads.delete(field);
  }

  function ask(run: RuleRun): unknown {
    const { field } = run;
    const { name } = field;
    dropReads(field);
    // The rule may have been replaced while it waited.
    if (run.timer) run.entry = form.settings.entryOf(field);
    run.renders = form.settings.outsideRenders;
    run.at = form.values.clock;
    const { bare, validation } = run.entry ?? {};
    const value = form.hooks.valueOfGroup?.(field) ?? copyText(field.value);
    const values = valuesFor(run);
    if (bare) return bare(value, values, name);
    if (!validation) return true;
    return validation({
      name,
      value,
      values,
      get formElements() {
        onRead(run, EVERY);
        return get(form.attachment.element as HTMLFormElement, 'elements');
      },
      get signal() {
        return signalOf(run);
      },
    });
  }

  function take(answer: unknown, run: RuleRun): void {
    const bare = run.entry?.bare;
    if (run.threw) return;
    if (bare && answer === true) misuse('result', run.field.name);
    const isMessage =
      bare || typeof answer === 'string' || (answer as { $$typeof?: unknown })?.$$typeof;
    run.failed = bare ? !!answer : !!isMessage || !answer;
    if (isMessage && answer) run.message = answer;
  }

  function onLate({ field }: RuleRun): void {
    form.hooks.stale?.(field);
    if (form.display.waiting.has(field)) form.display.outdate(field);
    form.settle.update();
  }

  function cancel(field: Owned<Field>): void {
    const { ruling } = field;
    field.ruling = undefined;
    dropRun(ruling);
  }

  return {
    cancel,

    start(field: Owned<Field>, entry, wait) {
      field.ruling ??= {
        field,
        entry,
        ask,
        take,
        onLate,
        at: 0,
        renders: 0,
        isStarted: false,
        isPending: false,
        failed: false,
      };
      startRun(field.ruling, wait);
    },

    expire(field) {
      const run = field.ruling;
      if (run && !run.isPending && (!run.isAsync || run.threw)) cancel(field);
    },

    renew(attempt, isReplay) {
      if (!isReplay) askedAgain.clear();
      for (const field of form.fields.all()) {
        const run = field.ruling;
        if (!run?.isStarted) continue;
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
      !!field.ruling?.isAsync &&
      !reads.has(field) &&
      same(field.ruling.entry, form.settings.entryOf(field)),

    forget(field) {
      cancel(field);
      dropReads(field);
      askedAgain.delete(field);
    },

    readersOf: (key) =>
      readers.size ? [...(readers.get(key) ?? []), ...(readers.get(EVERY) ?? [])] : [],
  };
}
