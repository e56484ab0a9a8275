import type { MessageLinks } from '../dom/aria';
import type { Connection } from '../dom/connection';
import type { Control } from '../dom/controls';
import { get } from '../dom/native';
import type { Mutations } from '../dom/observer';
import type { Defaults } from './defaults';
import type { Edits } from './edits';
import type { FieldState, Fields } from './field';
import type { ErrorFocus } from './focus';
import type { Notifier } from './notifier';
import type { Structure } from './structure';
import type { Validity } from './validity';
import type { Verdicts } from './verdicts';
import type { Verifier } from './verify';

export interface Sync {
  connection?: Connection<FieldState> | undefined;
  /** Has the framework render what has been published, at once. */
  render?: () => void;
  /** Takes in a batch of mutations, by default those that are pending. */
  absorb(mutations?: Mutations<FieldState>): void;
  /** Takes in the events and mutations that are pending. Costs only what changed. */
  catchUp(): void;
  /** Reads these controls again, which may have changed with no sign. */
  sweep(controls: Control[]): void;
  /** Reads the whole form afresh. */
  refresh(): void;
  /** Whether a verdict waits for an answer. */
  isWaiting(): boolean;
  /** Whether a submit waits for one. */
  isSubmitHeld(): boolean;
  /** Judges what is queued, and tells the listeners: of what changed, or with `always`, anyway. */
  update(always?: boolean): void;
  /** Updates, and returns only once the page shows the new state. */
  commit(): void;
}

/** The order in which the DOM's changes are taken in, judged and published. */
export function createSync(
  registry: Fields,
  defaults: Defaults,
  edits: Edits,
  structure: Structure,
  validity: Validity,
  verdicts: Verdicts,
  verifier: Verifier,
  focus: ErrorFocus,
  links: MessageLinks,
  notifier: Notifier,
  isSubmitHeld: () => boolean,
): Sync {
  let judging = false;
  let wasWaiting = false;

  function notice(field: FieldState | undefined): void {
    // A field with an event under way is read when that event ends.
    if (field && !field.queued) edits.notice(field, sync.connection?.inGesture());
  }

  const sync: Sync = {
    absorb(mutations = sync.connection?.take()) {
      if (mutations?.structure) structure.rescan();
      if (defaults.lists?.haveMoved) structure.regroup();
      if (!mutations) return;
      if (mutations.others) validity.expire();
      for (const [field, deeply] of mutations.fields) {
        if (!registry.has(field)) continue;
        if (deeply) structure.reconstrain(field, isSubmitHeld());
        notice(field);
      }
      mutations.links.forEach(links.update);
      focus.retry();
    },

    catchUp() {
      sync.absorb();
      sync.connection?.flush();
    },

    sweep(controls) {
      for (const control of controls) notice(registry.fieldOf(control));
    },

    refresh() {
      sync.catchUp();
      // A custom element joins its form when it is defined, which no mutation shows.
      if (registry.form && get(registry.form, 'elements').length !== registry.listed)
        structure.rescan();
      for (const field of registry.fields.values()) edits.notice(field);
    },

    isSubmitHeld,

    isWaiting: () => verdicts.isWaiting() || verifier.isWaiting(),

    update(always) {
      if (always) notifier.touch();
      if (judging || sync.connection?.mustWait()) return;
      judging = true;
      try {
        verdicts.settle();
      } finally {
        judging = false;
      }
      verifier.wake();
      if (wasWaiting !== sync.isWaiting()) notifier.touch();
      wasWaiting = sync.isWaiting();
      notifier.publish();
    },

    commit() {
      sync.update(true);
      sync.render?.();
      sync.absorb();
      sync.update();
    },
  };
  return sync;
}
