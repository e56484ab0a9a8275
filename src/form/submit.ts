import { type Control, isSubmitButton } from '../dom/controls';
import type { Events } from '../dom/events';
import { call } from '../dom/native';
import { reactProps } from '../dom/react-props';
import type { Settings } from './config';
import type { Defaults } from './defaults';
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

function hasFunctionAction(form: Element, button: Control | undefined): boolean {
  return (
    typeof ((button && reactProps(button).formAction) ?? reactProps(form).action) === 'function'
  );
}

/** The submit sequence: validate, then refuse, hold or let through. */
export function createSubmitter(
  registry: Fields,
  settings: Settings,
  defaults: Defaults,
  rules: RuleRuns,
  resolver: ResolverRuns,
  verdicts: Verdicts,
  verifier: Verifier,
  errors: Errors,
  focus: ErrorFocus,
  resetter: Resetter,
  delivery: Delivery,
  sync: Sync,
): Submitter {
  const { refresh, commit } = sync;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let awaited: Promise<void> | undefined;

  function begin(): void {
    const isReplay = submitter.phase === 'replaying';
    submitter.cancel();
    // What a rule closes over may have changed. Only the answers that were waited for stand.
    for (const field of registry.fields.values()) {
      if (!isReplay || !field.run?.async) rules.expire(field);
    }
    if (isReplay) return;
    submitter.count++;
    for (const field of withServerErrors(errors)) errors.show(field);
    resolver.cancel();
  }

  function examine(button: Control | undefined): boolean | Promise<void> {
    if (button?.formNoValidate) return true;
    verdicts.submitted = true;
    resolver.ensureFor(button);
    return verifier.verify();
  }

  /** Changes whenever something that was judged does. */
  function fingerprint(): unknown[] {
    return [defaults.clock, registry.fields, resolver.current];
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
      if (delivery.isBusy || (submitter.phase === 'holding' && !button?.formNoValidate))
        return block(event);

      let outcome: boolean | Promise<void> = false;
      try {
        if (defaults.lists?.isAhead()) sync.render?.();
        refresh();
        begin();
        outcome = examine(button);
        if (outcome === true) {
          // The app renders before its `onSubmit` runs, and may change the form as it does.
          const judged = fingerprint();
          commit();
          if (fingerprint().some((part, index) => part !== judged[index]))
            outcome = examine(button);
        }
      } finally {
        // Also when the app's own code, such as a `messages` function, has thrown.
        if (outcome !== true) block(event);
      }
      if (!outcome) return refuse();
      if (outcome !== true) return hold(outcome, button);

      if (!settings.config.onSubmit && hasFunctionAction(registry.form as Element, button)) {
        resetter.awaited.add('reset');
        if ('result' in settings.config) resetter.awaited.add('answer');
      }
      delivery.deliver(event, button, events);
    },

    cancel() {
      clearTimeout(timer);
      awaited = submitter.phase = undefined;
    },
  };
  return submitter;
}
