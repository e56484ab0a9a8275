import { type Control, isSubmitButton } from '../dom/controls';
import type { Events } from '../dom/events';
import { call } from '../dom/native';
import { reactProps } from '../dom/react-props';
import type { Settings } from './config';
import type { Delivery } from './delivery';
import type { Errors } from './errors';
import type { Fields } from './field';
import type { ErrorFocus } from './focus';
import type { Resetter } from './reset';
import type { ResolverRuns } from './resolver-runs';
import type { RuleRuns } from './rule-runs';
import { withServerErrors } from './server-errors';
import type { Sync } from './sync';
import type { Verdicts } from './verdicts';
import type { Verifier } from './verify';

export interface Submitter {
  count: number;
  /** A submit that waits for async validation is `holding`, then `replaying` while it is fired again. */
  phase: 'holding' | 'replaying' | undefined;
  /** Handles a `submit` event on the form, before any of the page's listeners. */
  onSubmit(event: SubmitEvent, events: Events): void;
  /** Calls off a submit that is being held. */
  cancel(): void;
}

/** `preventDefault` alone still runs React's `onSubmit`; `stopPropagation` alone makes an action throw. */
function block(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The submit sequence: validate, then refuse, hold or let through. */
export function createSubmitter(
  registry: Fields,
  settings: Settings,
  rules: RuleRuns,
  resolver: ResolverRuns,
  verdicts: Verdicts,
  verifier: Verifier,
  errors: Errors,
  focus: ErrorFocus,
  resetter: Resetter,
  delivery: Delivery,
  { refresh, commit }: Sync,
): Submitter {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let awaited: Promise<void> | undefined;

  function begin(): void {
    submitter.count++;
    for (const field of withServerErrors(errors)) errors.show(field);
    for (const field of registry.fields.values()) rules.expire(field);
    resolver.cancel();
  }

  function refuse(): void {
    commit();
    focus.request(true);
    settings.config.onInvalid?.(errors.record.capture()());
  }

  function replay(button: Control | undefined): void {
    submitter.phase = 'replaying';
    try {
      // The app may have disabled or swapped the button, or the fields, while it waited.
      commit();
      refresh();
      const twin =
        button && button.form !== registry.form
          ? registry.buttons.find(
              ({ name, value }) => name === button.name && value === button.value,
            )
          : button;
      if (registry.form)
        call(registry.form, 'requestSubmit', isSubmitButton(twin) ? twin : undefined);
    } finally {
      if (submitter.phase === 'replaying') submitter.cancel();
    }
  }

  function hold(answered: Promise<void>, button: Control | undefined): void {
    submitter.phase = 'holding';
    awaited = answered;
    answered.then(() => {
      // `requestSubmit` is ignored in any microtask of the submit that a person started.
      if (awaited === answered) timer = setTimeout(() => replay(button));
    });
    commit();
  }

  const submitter: Submitter = {
    count: 0,
    phase: undefined,

    onSubmit(event, events) {
      // Tests often fire `submit` on the button itself.
      const button = [event.submitter, event.target].find((element) =>
        isSubmitButton(element as Control),
      ) as Control | undefined;
      const validates = !button?.formNoValidate;
      if (delivery.isBusy || (submitter.phase === 'holding' && validates)) return block(event);

      let outcome: boolean | Promise<void> = false;
      try {
        refresh();
        if (submitter.phase !== 'replaying') begin();
        submitter.cancel();
        if (validates) {
          verdicts.submitted = true;
          resolver.ensureFor(button);
        }
        outcome = !validates || verifier.verify();
      } finally {
        // Also when the app's own code, such as a `messages` function, has thrown.
        if (outcome !== true) block(event);
      }
      if (!outcome) return refuse();
      if (outcome !== true) return hold(outcome, button);

      const action =
        (button && reactProps(button).formAction) ?? reactProps(registry.form as Element).action;
      resetter.expectsReact ||= typeof action === 'function' && !settings.config.onSubmit;
      delivery.deliver(event, button, events);
      commit();
    },

    cancel() {
      clearTimeout(timer);
      awaited = submitter.phase = undefined;
    },
  };
  return submitter;
}
