import { isConcealed } from '../dom/controls';
import type { Events } from '../dom/events';
import { call } from '../dom/native';
import { announce } from '../dom/write';
import type { Changes } from './changes';
import type { Defaults } from './defaults';
import type { FieldState, Fields } from './field';
import type { Notifier } from './notifier';
import type { RuleRuns } from './rule-runs';
import type { Verdicts } from './verdicts';

export interface Resetter {
  /** Goes up with each reset and each detach, so that work begun before one can tell. */
  epoch: number;
  /** Whether React is going to reset the form by itself, at the end of an action. */
  expectsReact: boolean;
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

  /** Comes before the native reset, and leaves it nothing to change in our fields. */
  function restore(since = Number.POSITIVE_INFINITY): FieldState[] {
    const fields = [...registry.fields.values()];
    const spared = fields.filter((field) => field.editedAt > since);
    const others = spared.length ? fields.filter((field) => field.editedAt <= since) : fields;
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
    verdicts.restart();
    return spared;
  }

  const resetter: Resetter = {
    epoch: 0,
    expectsReact: false,

    reset(since) {
      if (resetting) return;
      const { form } = registry;
      resetting = true;
      try {
        const spared = restore(since);
        if (form && !spared.length) call(form, 'reset');
        // A native reset spares nothing, but widgets still have to hear of it.
        else if (form && !spared.some(({ elements }) => elements.some(isConcealed))) {
          announce(form, 'reset');
        }
      } finally {
        resetting = false;
      }
      onRestored();
    },

    forget() {
      resetter.epoch++;
      resetter.expectsReact = false;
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
      if (resetter.expectsReact && !events.isClicking()) {
        // React resets even after a failed action, and widgets obey an event that reaches them
        // whether or not it was cancelled.
        resetter.expectsReact = false;
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      // Widgets reset themselves during the event, which must not count as an edit.
      for (const field of registry.fields.values()) defaults.settling.add(field);
      events.after(event, () => {
        if (event.defaultPrevented) return defaults.settling.clear();
        restore();
        onRestored();
      });
    },
  };
  return resetter;
}
