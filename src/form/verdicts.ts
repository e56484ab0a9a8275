import { same } from '../data/same';
import { findViolations, isConstrained } from '../dom/constraints';
import { type Assess, type Haste, schemaFailure } from './assess';
import type { Settings } from './config';
import type { Errors } from './errors';
import type { Failure, FieldState, Fields } from './field';
import type { Notifier } from './notifier';
import type { ResolverRun, ResolverRuns } from './resolver-runs';

/** How far the resolver's next answer goes. Each level includes the ones before it. */
export const CLEARS = 1;
export const RAISES_ON_VALIDATED = 2;
export const RAISES = 3;

export interface Verdicts {
  /** The fields whose verdict waits for an answer. */
  waiting: Set<FieldState>;
  /** The fields whose rule threw. */
  crashed: Set<FieldState>;
  /** Whether a submit has been tried, after which errors with no control show too. */
  submitted: boolean;
  isWaiting(): boolean;
  /** Queues a field to be judged. Without `raise`, it can lose an error but not gain one. */
  recheck(field: FieldState, raise?: boolean): void;
  /** Queues a run of the resolver. */
  askResolver(reach: number): void;
  /** Judges what is queued. */
  settle(): void;
  /** Judges a field now, and returns the failure that is known so far. */
  judge(field: FieldState, haste: Haste): Failure | undefined;
  /** Writes a field's built-in message anew, running nothing. */
  reword(field: FieldState): void;
  /** Stops judging a field, leaving what shows as it is. */
  drop(field: FieldState): void;
  /** Makes a field as if it had never been validated. */
  clear(field: FieldState, name?: string): void;
  /** Forgets the submits and the resolver's answers so far. */
  restart(): void;
}

/** Decides when a failure shows, and when it goes. */
export function createVerdicts(
  registry: Fields,
  settings: Settings,
  assess: Assess,
  resolver: ResolverRuns,
  errors: Errors,
  notifier: Notifier,
): Verdicts {
  const queue = new Set<FieldState>();
  const waiting = new Set<FieldState>();
  const crashed = new Set<FieldState>();
  let reach = 0;
  /** The fields as they were when all of them last got an entry from the resolver. */
  let listed: unknown;

  function include(set: Set<FieldState>, field: FieldState, included: unknown): void {
    if (set.has(field) === !!included) return;
    set[included ? 'add' : 'delete'](field);
    notifier.touch(field.key);
  }

  function recheck(field: FieldState, raise?: boolean): void {
    if (raise) field.armed ??= true;
    queue.add(field);
  }

  function judge(field: FieldState, haste: Haste): Failure | undefined {
    queue.delete(field);
    const known = field.validated ? assess(field, haste) : schemaFailure(resolver, field);
    const { run, failure: shown } = field;
    const resolving = resolver.current?.pending;
    const pending = resolving || (field.validated && !field.disabled && run?.pending);
    include(waiting, field, pending);
    include(crashed, field, field.validated && run?.threw);

    // An error stays until what raised it has answered again, so that it does not flicker.
    const outstanding =
      shown?.code === 'schema'
        ? resolving && known?.code !== 'badInput'
        : shown?.code === 'custom' && pending && !known;
    if (!outstanding && shown?.code !== 'server') {
      const hasEntry =
        errors.record.live.has(field.name) ||
        (field.validated &&
          !pending &&
          !run?.threw &&
          (run ||
            settings.config.resolver ||
            settings.config.trackUnvalidatedFields ||
            settings.entryOf(field) ||
            field.elements.some(isConstrained)));
      if (known ? field.armed || shown : hasEntry || shown) errors.show(field, known);
    }
    if (!pending && field.armed) field.armed = undefined;
    return known;
  }

  /** Queues the fields that the resolver's answer bears on. */
  function spread({ errors: found, threw }: ResolverRun): void {
    for (const field of waiting) queue.add(field);
    for (const field of errors.failing) {
      const { code, message } = field.failure as Failure;
      if (code === 'schema' && !same(message, found.get(field.key)?.message)) queue.add(field);
    }
    if (reach < RAISES_ON_VALIDATED) return;
    const all = reach === RAISES && settings.config.showErrors !== 'touched';
    const strays = all || threw || (reach === RAISES && verdicts.submitted);
    for (const [key, { name }] of found) {
      const field = registry.fields.get(key) ?? (strays ? registry.ensure(name) : undefined);
      if (!field || field.failure?.code === 'schema') continue;
      if (all || field.validated || (strays && !field.elements.length)) recheck(field, true);
    }
    if (!all || threw || listed === registry.fields) return;
    listed = registry.fields;
    for (const field of registry.fields.values()) {
      if (field.failure || field.validated || found.has(field.key)) continue;
      if (!settings.entryOf(field) && !findViolations(field.elements)[0]) errors.show(field);
    }
  }

  function drop(field: FieldState): void {
    queue.delete(field);
    include(waiting, field, false);
  }

  function clear(field: FieldState, name?: string): void {
    drop(field);
    include(crashed, field, false);
    errors.remove(field, name);
    field.validated = field.armed = undefined;
  }

  const verdicts: Verdicts = {
    waiting,
    crashed,
    submitted: false,
    recheck,
    judge,
    drop,
    clear,
    reword(field) {
      const failure = assess(field, 'known');
      if (failure && failure.code === field.failure?.code) errors.show(field, failure);
    },
    isWaiting: () => waiting.size > 0 || reach > 0,
    askResolver(level) {
      if (settings.config.resolver) reach = Math.max(reach, level);
    },
    settle() {
      if (!registry.form) return;
      if (queue.size) verdicts.askResolver(CLEARS);
      const run = reach ? resolver.ensure(settings.config.debounce) : undefined;
      if (!run?.pending) {
        if (run) spread(run);
        reach = 0;
      }
      for (const field of queue) {
        if (registry.has(field)) judge(field, 'debounce');
        else drop(field);
      }
    },
    restart() {
      for (const field of waiting) queue.add(field);
      reach = 0;
      listed = undefined;
      verdicts.submitted = false;
    },
  };
  return verdicts;
}
