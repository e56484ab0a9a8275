import type { SubmitResult } from '../data/resolver';
import { same } from '../data/same';
import type { Control } from '../dom/controls';
import type { Events } from '../dom/events';
import { focusedIn } from '../dom/native';
import { readFormData } from '../dom/read';
import type { Settings } from './config';
import type { Defaults } from './defaults';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';
import type { ErrorFocus } from './focus';
import { builtInMessage } from './messages';
import type { Resetter } from './reset';
import { type ResolverRuns, withSubmitter } from './resolver-runs';
import { isThenable } from './rule-runs';
import { hasFailed, showServerErrors, withServerErrors } from './server-errors';
import type { Sync } from './sync';
import { nestEntries, submittedEntries } from './values';

export interface Delivery {
  /** From a valid submit until `config.onSubmit` has answered. Another submit is ignored. */
  isBusy: boolean;
  /** The same, but only once the form's own listeners have read the fields that it may disable. */
  isSubmitting: boolean;
  /** Whether another form has been submitted, so that an answer we did not ask for may be its. */
  hasRival?: boolean;
  /** Hands a submit that passed to the app, and arranges the reset. */
  deliver(event: Event, button: Control | undefined, events: Events): void;
  /** Takes in a new `config.result`. */
  receive(result: SubmitResult<unknown>): void;
  /** Forgets the submission under way, whose answer is then dropped. */
  cancel(): void;
}

/** The form as it was when it was submitted. */
interface Submission {
  /** On the counter of edits. */
  at: number;
  epoch: number;
  serverErrors: number;
  fields: Map<string, FieldState>;
  isDraft: boolean | undefined;
  isAnswered?: boolean;
}

/** What happens to a submit after it has passed: the handler, the answer and the reset. */
export function createDelivery(
  registry: Fields,
  settings: Settings,
  defaults: Defaults,
  resolver: ResolverRuns,
  errors: Errors,
  focus: ErrorFocus,
  resetter: Resetter,
  { catchUp, refresh, update, commit, isSubmitHeld }: Sync,
): Delivery {
  let last: Submission | undefined;
  let lastResult: SubmitResult<unknown> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** The call of the handler, until the submit event has passed the page's own listeners. */
  let due: (() => void) | undefined;

  function runDue(): void {
    const run = due;
    due = undefined;
    run?.();
  }

  function succeed(): void {
    if (settings.config.resetOnSubmit === false || last?.isDraft || !registry.form) return;
    // A newer submit waits with what the form holds now.
    if (isSubmitHeld()) return;
    // Errors that the app set while it handled the submit say that it did not go through.
    if (last && last.serverErrors !== errors.serverCount) return;
    // A password manager may have filled something in meanwhile, with no event.
    refresh();
    resetter.reset(last?.at);
  }

  function conclude(submission: Submission, answer: unknown): void {
    if (last !== submission) return;
    // `onSubmit: (data) => fetch(...)` resolves even when the server refuses.
    const result =
      (answer as Response | undefined)?.ok === false && !hasFailed(answer)
        ? { formError: builtInMessage(settings.config, 'unexpected') }
        : answer;
    catchUp();
    delivery.isBusy = delivery.isSubmitting = false;
    const failed = hasFailed(result);
    if (failed) {
      // After a reset, the text that the errors were about is gone.
      const shown = submission.epoch === resetter.epoch ? result : { formError: result.formError };
      showServerErrors(registry, errors, shown, submission.fields);
      defaults.lists?.markSent(false);
    } else if (!('result' in settings.config)) succeed();
    commit();
    if (failed) focus.request();
  }

  function handle(submission: Submission, run: () => unknown): void {
    const fail = (error: unknown): SubmitResult<unknown> => {
      console.error(error);
      const message = typeof error === 'string' ? error : (error as Error | undefined)?.message;
      return { formError: message || builtInMessage(settings.config, 'unexpected') };
    };
    let result: unknown;
    delivery.isSubmitting = true;
    try {
      result = run();
    } catch (error) {
      result = fail(error);
    }
    if (isThenable(result)) {
      result.then(
        (answer) => conclude(submission, answer),
        (error) => conclude(submission, fail(error)),
      );
      update(true);
    } else conclude(submission, result);
  }

  const delivery: Delivery = {
    isBusy: false,
    isSubmitting: false,

    deliver(event, button, events) {
      const isDraft = button?.formNoValidate;
      const submission = {
        at: defaults.clock,
        epoch: resetter.epoch,
        serverErrors: errors.serverCount,
        fields: registry.fields,
        isDraft,
      };
      const { onSubmit } = settings.config;
      last = submission;
      focus.origin = focusedIn(registry.form);
      defaults.lists?.markSent(true);
      if (onSubmit) {
        event.preventDefault();
        const formData = readFormData(registry.form as HTMLFormElement, button);
        const { data } = resolver.current?.output ?? {
          data: nestEntries(
            withSubmitter(submittedEntries(registry.fields.values()), button),
            defaults.lists?.keys(true) ?? [],
          ),
        };
        delivery.isBusy = true;
        due = () =>
          handle(submission, () => onSubmit(data, { formData, submitter: button ?? null }));
        events.after(event, runDue);
      } else if (!('result' in settings.config)) {
        events.after(event, () => {
          // React reads the fields at its root, and a native POST only after every listener.
          if (event.defaultPrevented || !event.isTrusted) succeed();
          else timer = setTimeout(succeed);
        });
      }
    },

    receive(result) {
      const isAwaited = last && !last.isAnswered;
      const failed = hasFailed(result);
      resetter.awaited.delete('answer');
      // An error that is given again stays, or an answer built during render would render for ever.
      const shown = new Set(failed ? showServerErrors(registry, errors, result, last?.fields) : []);
      for (const field of withServerErrors(errors)) if (!shown.has(field)) errors.show(field);
      if (failed) {
        defaults.lists?.markSent(false);
        if (isAwaited || !same(result, lastResult)) focus.request();
      } else if (isAwaited || !delivery.hasRival) succeed();
      lastResult = result;
      if (last) Object.assign(last, { serverErrors: errors.serverCount, isAnswered: true });
    },

    cancel() {
      clearTimeout(timer);
      delivery.hasRival ||= last && !last.isAnswered;
      last = undefined;
      // The form's own `onSubmit` may have closed it, and the data must still arrive.
      runDue();
      delivery.isBusy = delivery.isSubmitting = false;
    },
  };
  return delivery;
}
