/**
 * The submit sequence, as one state machine. Each submit is an attempt, and an answer belongs to
 * its attempt. A timer or a promise acts only while the state that made it is still the present one.
 *
 * | State      | Event                                    | Next                          |
 * | ---------- | ---------------------------------------- | ----------------------------- |
 * | idle, sent | a submit that repeats the last           | the same: block               |
 * | idle, sent | any other submit                         | judging                       |
 * | idle, sent | a quiet attempt, valid                   | handling: call the handler    |
 * | idle, sent | any other quiet attempt                  | the same                      |
 * | judging    | invalid                                  | idle: block, show             |
 * | judging    | an answer is pending                     | holding: block                |
 * | judging    | valid, or unchecked                      | sending                       |
 * | holding    | a submit                                 | holding: block                |
 * | holding    | the answers are in, and a task has ended | replaying: submit again       |
 * | holding    | a reset, a detach                        | idle                          |
 * | replaying  | the submit                               | judging, and not counted anew |
 * | sending    | the event ends, with a handler           | handling: call it             |
 * | sending    | the event ends, with a `result` to come  | sent                          |
 * | sending    | the event ends, and no action was run    | idle                          |
 * | sending    | the event ends, otherwise                | idle: reset, undoably         |
 * | sending    | the same, for a native POST              | likewise, a task later        |
 * | handling   | a submit                                 | handling: block               |
 * | handling   | success, with a `result` to come         | sent                          |
 * | handling   | the answer                               | idle: errors, or the reset    |
 * | sent       | the answer                               | idle: errors, or the reset    |
 */
import { type Control, isCancelButton, isSubmitButton } from '../dom/controls';
import { call } from '../dom/native';
import { answerOfError, refusalIn } from './answers';
import type { Attempt, Phase } from './contract/attempt';
import type { Form, Owned } from './contract/form';
import type { Submit } from './contract/parts';
import { isThenable } from './run';

interface State {
  phase: Phase;
  attempt?: Attempt | undefined;
  /** While sending: what is to happen once the event has ended. */
  end?: () => void;
  /** While sending: whether a successful result has come already. */
  isAnswered?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** How often the app may change the form as it renders for one submit. */
const MOST_LOOKS = 5;

/** `preventDefault` alone still runs React's `onSubmit`; `stopPropagation` alone makes an action throw. */
function block(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export function createSubmit(form: Form): Submit {
  let state: State = { phase: 'idle' };
  /** The run of presses behind the newest attempt, if that carried edits. */
  let series: number | undefined;
  const answered = new WeakSet<Attempt>();

  function enter(phase: Phase, attempt?: Attempt): State {
    const wasUndecided = submit.isUndecided();
    clearTimeout(state.timer);
    state = { phase, attempt };
    submit.phase = phase;
    submit.attempt = phase === 'idle' ? undefined : attempt;
    // Fields that were disabled while the attempt was undecided have counted until now.
    if (wasUndecided && !submit.isUndecided()) {
      for (const field of form.fields.onPage) if (field.isOff) form.settle.reconstrain(field);
    }
    return state;
  }

  /** Whether this is the second click of two, or Enter held down, with no edit of its own. */
  function isRepeat(): boolean | undefined {
    return form.attachment.events?.repeats(series) && form.values.editedAt <= form.input.pressedAt;
  }

  function begin(button: Control | undefined): Attempt {
    const { values, reset, attachment } = form;
    const attempt = { button, isUnchecked: button?.formNoValidate, at: values.tick() } as Attempt;
    attempt.outcome = new Promise((resolve) => {
      attempt.finish = resolve;
    });
    const isEdited = values.editedAt > reset.at || form.baselines.dirty.size > 0;
    series = isEdited ? attachment.events?.series() : undefined;
    submit.newest = attempt;
    submit.count++;
    submit.succeededAt = 0;
    form.resolver.cancel();
    form.settle.unlock();
    form.hooks.attempt?.(attempt);
    return attempt;
  }

  /** Judges the form as it stands once the app has rendered, which may itself change the form. */
  function judge(attempt: Attempt, isReplay: boolean): boolean | Promise<void> {
    const { settle, values, fields, resolver, settings } = form;
    const mark = (): unknown[] => [
      values.clock,
      fields.all(),
      resolver.current,
      settings.config,
      settle.revision,
    ];
    for (let looks = 0; ; looks++) {
      if (attempt.isUnchecked) return true;
      form.rules.renew(attempt, isReplay || looks > 0);
      if (!attempt.isQuiet) form.display.restart(true);
      resolver.ensureFor(attempt);
      const outcome = settle.verify(undefined, attempt.isQuiet);
      if (outcome !== true || attempt.isQuiet || looks === MOST_LOOKS) return outcome;
      const judged = mark();
      settle.commit();
      if (mark().every((part, index) => part === judged[index])) return true;
    }
  }

  function refuse(attempt: Attempt): void {
    enter('idle');
    attempt.finish(false);
    form.settle.commit();
    form.hooks.refuse?.(true);
    form.settings.config.onInvalid?.(form.store.live.errors);
  }

  function hold(attempt: Attempt, answered: Promise<void>): void {
    const holding = enter('holding', attempt);
    answered.then(() => {
      // `requestSubmit` is ignored in any microtask of the submit that a person started.
      if (state === holding) holding.timer = setTimeout(() => replay(attempt));
    });
    form.settle.commit();
  }

  function replay(attempt: Attempt): void {
    const replaying = enter('replaying', attempt);
    try {
      form.settle.commit();
      const { element } = form.attachment;
      let { button } = attempt;
      // The app may have swapped the button while it waited.
      if (button && button.form !== element) {
        const { name, value } = button;
        button = form.fields.buttons.find((other) => other.name === name && other.value === value);
      }
      if (element) call(element, 'requestSubmit', isSubmitButton(button) ? button : undefined);
    } finally {
      if (state === replaying) submit.cancel();
    }
  }

  function dispatch(attempt: Attempt): void {
    attempt.at = form.values.tick();
    attempt.sent = form.fields.freeze();
    submit.last = attempt;
    form.hooks.send?.(attempt);
  }

  function send(attempt: Attempt, event: Event): void {
    const { hooks, host, attachment } = form;
    const sending = enter('sending', attempt);
    // A button's own action goes before the handler, and the handler before the form's.
    attempt.hasAction = host.hasAction(attempt.button);
    const handler = attempt.hasAction ? undefined : hooks.deliver?.(attempt);
    attempt.hasAction ||= !handler && host.hasAction(attempt.button, attachment.element);
    const didAct = attempt.hasAction ? host.watchAction(event) : undefined;
    if (handler) event.preventDefault();
    dispatch(attempt);

    sending.end = () => {
      sending.end = undefined;
      if (handler) handle(attempt, handler);
      else leave(sending, event, didAct?.() === false);
    };
    attachment.events?.after(event, () => sending.end?.());
  }

  /** Leaves the attempt to the page: its own listener, an action, a router or the browser. */
  function leave(sending: State, event: Event, isSkipped: boolean): void {
    const attempt = sending.attempt as Attempt;
    if (isSkipped) form.hooks.skip?.(attempt);
    attempt.isNative = event.isTrusted && !event.defaultPrevented;
    attempt.finish(true);
    if (state !== sending) return;
    const end = (): void => {
      const isAwaited = 'result' in form.settings.config && !sending.isAnswered;
      enter(isSkipped && !isAwaited ? 'idle' : 'sent', attempt);
      if (isAwaited || (isSkipped && !sending.isAnswered)) form.settle.update();
      else submit.answer(attempt);
    };
    // React reads the fields at its root, but the browser only after every listener.
    if (attempt.isNative) sending.timer = setTimeout(end);
    else end();
  }

  function handle(attempt: Attempt, handler: () => unknown): void {
    const handling = enter('handling', attempt);
    const conclude = (answer: unknown): void => {
      const refusal = refusalIn(answer, form);
      attempt.finish(!refusal && !attempt.hasFailed);
      if (state !== handling) return;
      const isAwaited = 'result' in form.settings.config && !answered.has(attempt);
      enter(isAwaited ? 'sent' : 'idle', attempt);
      if (refusal || !('result' in form.settings.config)) submit.answer(attempt, refusal);
      form.settle.commit();
      if (refusal) form.settle.whenRendered(() => form.hooks.refuse?.());
    };
    let answer: unknown;
    try {
      answer = handler();
    } catch (error) {
      answer = answerOfError(error);
    }
    if (isThenable(answer)) {
      const concludeLate = (late: unknown): void => {
        // The render that follows would wipe a controlled input that was filled in with no event.
        form.settle.refresh();
        conclude(late);
      };
      answer.then(concludeLate, (error) => concludeLate(answerOfError(error)));
      form.settle.update(true);
    } else conclude(answer);
  }

  const submit: Owned<Submit> = {
    phase: 'idle',
    attempt: undefined,
    newest: undefined,
    last: undefined,
    count: 0,
    succeededAt: 0,
    isUndecided: () => /judging|holding|replaying|sending/.test(state.phase),

    onSubmit(event) {
      const { settle, hooks, attachment } = form;
      // Tests often fire `submit` on the button itself.
      const button = [event.submitter, event.target].find((element) =>
        isSubmitButton(element as Control),
      ) as Control | undefined;
      if (isCancelButton(button)) {
        // React would run the form's action in place of closing the dialog.
        if (form.host.hasAction(button, attachment.element)) event.stopPropagation();
        return submit.cancel();
      }
      // A listener may have stopped the last event before it came back to us.
      state.end?.();
      const isReplay = state.phase === 'replaying';
      const isBusy =
        /judging|handling/.test(state.phase) ||
        (state.phase === 'holding' && !button?.formNoValidate);
      if (isBusy) return block(event);

      let { attempt } = state;
      let outcome: boolean | Promise<void> = false;
      try {
        // State that was set a moment ago may change the rules, the fields and the handler.
        if (!isReplay) submit.cancel();
        if (!attachment.events?.mustWait()) form.host.flush?.();
        settle.refresh();
        if (!isReplay) attempt = isRepeat() || hooks.ignores?.(button) ? undefined : begin(button);
        if (!attempt || !attachment.element) return;
        attempt.button = button;
        enter('judging', attempt);
        outcome = judge(attempt, isReplay);
        if (attempt.isUnchecked) settle.commit();
        // The app may have reset or unmounted the form as it rendered.
        if (state.attempt !== attempt) outcome = false;
      } catch (error) {
        // The app's own code, such as a `messages` function, has thrown.
        submit.cancel();
        throw error;
      } finally {
        if (outcome !== true) block(event);
      }
      if (!attempt || state.attempt !== attempt) return;
      if (outcome === true) send(attempt, event);
      else if (outcome) hold(attempt, outcome);
      else refuse(attempt);
    },

    sendQuietly(attempt, isReplay, turn) {
      const outcome = /idle|sent/.test(state.phase) && judge(attempt, isReplay);
      const handler = outcome === true && form.hooks.deliver?.(attempt);
      if (handler) {
        submit.newest = attempt;
        submit.succeededAt = 0;
        dispatch(attempt);
        handle(attempt, turn ? () => turn.then(handler) : handler);
      }
      return outcome;
    },

    answer(attempt, refusal) {
      const { settle, settings, hooks, values } = form;
      settle.catchUp();
      // A result may come while the page's other listeners have yet to read the fields.
      if (state.phase === 'sending' && state.attempt === attempt && !refusal) {
        state.isAnswered = true;
        return;
      }
      if (attempt) answered.add(attempt);
      if (state.phase === 'sent' && state.attempt === attempt) enter('idle');
      values.tick();
      if (refusal) submit.retract(refusal, attempt);
      else if (attempt && !attempt.hasFailed && form.reset.askedAt < attempt.at) {
        // A password manager may have filled something in meanwhile, with no event.
        if (settings.config.resetOnSubmit !== false || attempt.isSave || settings.config.record)
          settle.refresh();
        // A newer submit may wait with what the form holds now.
        const mayReset = settings.config.resetOnSubmit !== false && !submit.isUndecided();
        const isDone = attempt.isUnchecked || hooks.save?.(attempt);
        if (!isDone && mayReset && form.attachment.element) form.reset.run(attempt.at);
        if (submit.newest === attempt) submit.succeededAt = values.tick();
      }
      settle.update(true);
    },

    retract(refusal, attempt) {
      const failed = attempt ?? submit.last;
      submit.succeededAt = 0;
      if (failed) failed.hasFailed = true;
      form.hooks.fail?.(refusal, attempt);
    },

    cancel(wholly) {
      // The form's own `onSubmit` may have closed it, and the data must still arrive.
      if (wholly) {
        state.end?.();
        // An attempt outlives its form, and must not keep that in memory.
        for (const attempt of [submit.newest, submit.last]) if (attempt) attempt.button = undefined;
      }
      if (!/judging|holding|replaying/.test(state.phase) && !(wholly && state.phase !== 'handling'))
        return;
      state.attempt?.finish(false);
      enter('idle');
    },

    restart() {
      submit.cancel();
      submit.count = 0;
    },

    abandon() {
      if (state.phase === 'handling') enter('idle');
    },
  };
  return submit;
}
