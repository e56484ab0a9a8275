import { isConcealed, isCustom } from '../dom/controls';
import type { Events } from '../dom/events';
import { call, focusedIn } from '../dom/native';
import { isControlled, isMirror } from '../dom/react-props';
import { isBlank } from '../dom/read';
import { announce, resetControl, writeValue } from '../dom/write';
import type { Changes } from './changes';
import type { Defaults } from './defaults';
import type { FieldState, Fields } from './field';
import type { Notifier } from './notifier';
import type { RuleRuns } from './rule-runs';
import type { Verdicts } from './verdicts';

export interface Resetter {
  /** Goes up with each reset and each detach, so that work begun before one can tell. */
  epoch: number;
  /** When a control with no name was last edited, on the counter of edits. */
  unnamedEditedAt: number;
  /** What an action that is under way has yet to end with: React's own reset, and an answer. */
  awaited: Set<'reset' | 'answer'>;
  /** Resets the form and its state, sparing the fields that were edited after `since`. */
  reset(since?: number): void;
  /** Lets go of all that is left of a form that has been detached. */
  forget(): void;
  /** Handles a `reset` event on the form. */
  onReset(event: Event, events: Events): void;
}

/** Every way that a form is reset: by us, by a button, by a script or by React. */
export function createResetter(
  registry: Fields,
  defaults: Defaults,
  changes: Changes,
  rules: RuleRuns,
  verdicts: Verdicts,
  notifier: Notifier,
  onRestored: () => void,
): Resetter {
  let resetting = false;

  /** The fields whose default is not their markup's, to which a native reset would return them. */
  function overruled(): FieldState[] {
    return [...registry.fields.values()].filter(
      ({ followed, elements }) =>
        (followed !== undefined || elements.some(isControlled)) && !elements.some(isMirror),
    );
  }

  function restore(since: number): FieldState[] {
    const fields = [...registry.fields.values()];
    // An app that empties its own controlled inputs after a submit leaves nothing to spare.
    const isSpared = (field: FieldState): boolean =>
      field.editedAt > since &&
      (defaults.dirty.has(field) ||
        field.elements.some((one) => !isBlank(one) || one.validity?.badInput));
    const spared = fields.filter(isSpared);
    const others = fields.filter((field) => !isSpared(field));
    resetter.epoch++;
    defaults.lists?.reset(since);
    for (const field of others) {
      rules.forget(field);
      verdicts.clear(field);
      if (field.touched) notifier.touch(field.key);
      field.touched = field.heard = false;
    }
    for (const field of others) {
      if (field.elements.length) defaults.restore(field);
      changes.propagate(field, spared.length > 0);
    }
    for (const field of spared) defaults.follow(field);
    const focused = registry.fieldOf(focusedIn(registry.form) as Element);
    if (focused && !spared.includes(focused)) focused.wasReset = true;
    verdicts.restart();
    return spared;
  }

  const resetter: Resetter = {
    epoch: 0,
    unnamedEditedAt: 0,
    awaited: new Set(),

    reset(since = Number.POSITIVE_INFINITY) {
      if (resetting) return;
      const { form } = registry;
      resetting = true;
      try {
        const spared = restore(since);
        if (form && !spared.length && resetter.unnamedEditedAt <= since) {
          call(form, 'reset');
          for (const field of overruled()) writeValue(field, field.value);
        } else if (form && !spared.some(({ elements }) => elements.some(isConcealed))) {
          // A native reset spares nothing, but widgets still have to hear of it.
          announce(form, 'reset');
        }
      } finally {
        resetting = false;
      }
      onRestored();
    },

    forget() {
      resetter.epoch++;
      resetter.awaited.clear();
      defaults.lists?.reset(Number.POSITIVE_INFINITY);
      for (const field of registry.fields.values()) {
        rules.forget(field);
        verdicts.clear(field);
        field.members = undefined;
      }
      defaults.settling.clear();
      verdicts.restart();
    },

    onReset(event, events) {
      if (resetting) return;
      if (resetter.awaited.size && !events.isAsked()) {
        // React resets even after a failed action, and widgets obey an event that reaches them
        // whether or not it was cancelled.
        resetter.awaited.delete('reset');
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      // Widgets reset themselves during the event, which must not count as an edit.
      for (const field of registry.fields.values()) defaults.settling.add(field);
      events.after(event, () => {
        if (event.defaultPrevented) return defaults.settling.clear();
        restore(Number.POSITIVE_INFINITY);
        // Nothing runs right after a native reset, so where it would undo ours, we do its work.
        if (defaults.source || overruled().length) {
          event.preventDefault();
          registry.unnamed.forEach(resetControl);
          for (const field of registry.fields.values()) {
            if (field.followed === undefined) field.elements.filter(isCustom).forEach(resetControl);
          }
        }
        onRestored();
      });
    },
  };
  return resetter;
}
