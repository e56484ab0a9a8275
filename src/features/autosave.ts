import { valueAt } from '../data/nest';
import { idOf } from '../data/record-id';
import { same } from '../data/same';
import { type Control, isCancelButton } from '../dom/controls';
import { focusedIn, get } from '../dom/native';
import { onHidden } from '../dom/page-hide';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { visibleOf } from '../kernel/visible';

/** Where an autosaving form's edits stand. */
export type AutosaveStatus = 'idle' | 'waiting' | 'saving' | 'saved' | 'failed';

export interface Autosaver extends Contribution {
  status(): AutosaveStatus;
  /** Takes the milliseconds between the last edit and its save. */
  setWait(wait: number): undefined;
  /** Starts to save. What it returns saves what is left, and stops. */
  start(): () => void;
}

/** Hands a form that is valid to `config.onSubmit` by itself, one save at a time. */
export const autosave: Feature<Autosaver> = (form) => {
  const { values, submit, settle, settings, attachment, display, hooks } = form;
  let wait = 0;
  let isOn = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The newest edit that a timer has been set for. */
  let noticedAt = 0;
  /** When that was, by the wall clock. */
  let editTime = 0;
  /** The save that waits for an async rule, or for its turn. */
  let held: Attempt | undefined;
  /** The save that the app is at work on. */
  let running: Attempt | undefined;
  let outcome: AutosaveStatus = 'idle';
  let isLingering = false;
  let isGuarded = false;
  let isSubmitQueued = false;
  /** The text that each edited field last sent, and what the schema made of it. */
  const sent = new WeakMap<Field, [text: unknown, value: unknown]>();

  function isUnsaved(): boolean {
    const isEdited = values.editedAt > (submit.last?.at ?? 0);
    if (running || submit.phase === 'sent') return isEdited;
    // A save that failed may have reached the server, so even its undoing has to be sent.
    return form.store.live.isDirty || (isEdited && outcome === 'failed');
  }

  function cancel(): void {
    clearTimeout(timer);
    timer = held = undefined;
  }

  /** Tries a save, whose handler is not to be called before its `turn`. */
  function proceed(attempt: Attempt, isReplay: boolean, turn?: Promise<unknown>): void {
    const other = submit.phase !== 'sent' && submit.attempt;
    if (!other && !isReplay) hooks.attempt?.(attempt);
    const verdict = other ? other.outcome : submit.sendQuietly(attempt, isReplay, turn);
    if (typeof verdict === 'object') {
      held = attempt;
      verdict.then(() => {
        if (held !== attempt) return;
        held = undefined;
        if (other) save();
        else proceed(attempt, true, turn);
        if (isLingering && !held) attachment.detach();
      });
    } else if (!verdict) outcome = 'idle';
    settle.update(true);
  }

  /** With `isLast`, the values are taken now, even if another save is running. */
  function save(isLast?: boolean, turn = isLast ? undefined : running?.outcome): void {
    cancel();
    if (!attachment.element) return;
    if (!isLast) {
      settle.commit();
      settle.refresh();
    }
    // Whatever has just been read is a part of this save.
    cancel();
    noticedAt = values.editedAt;
    if (!isUnsaved() || !settings.config.onSubmit || hooks.awaitsRecord?.()) {
      settle.update(true);
      return;
    }
    if (isLast) {
      submit.cancel();
      submit.abandon();
    }
    const attempt = { isQuiet: true, at: values.tick() } as Attempt;
    attempt.outcome = new Promise((resolve) => {
      attempt.finish = resolve;
    });
    proceed(attempt, false, turn);
  }

  function leave(): void {
    if (isOn && !isLingering) save(true, running?.outcome);
  }

  /** The timer makes up for later edits when it ends, which costs a keystroke less than a new one. */
  function countDown(ms: number): void {
    const since = editTime;
    timer = setTimeout(
      () => (editTime > since ? countDown(Math.min(editTime - since, wait)) : save()),
      ms,
    );
  }

  function hasAsyncRule(): boolean {
    settle.verify(undefined, true);
    return [form.resolver.current, ...form.fields.all().map(({ ruling }) => ruling)].some(
      (run) => run?.isAsync,
    );
  }

  function hurry(): void {
    if (timer && hasAsyncRule()) save();
  }

  function warn(event: BeforeUnloadEvent): void {
    if (!held || !hasAsyncRule()) return;
    event.preventDefault();
    // Chrome before 119 goes by this alone.
    event.returnValue = true;
  }

  /**
   * A page that closes cannot wait for an async rule, and nothing is saved without its verdict. So
   * the rule is asked at once, and then the person. Between two listeners a promise that waits for
   * nothing settles, and costs no question, unless a script has started the navigation.
   */
  function guard(isWanted: boolean): void {
    if (isGuarded === isWanted) return;
    isGuarded = isWanted;
    for (const listener of [hurry, warn] as EventListener[]) {
      window[isWanted ? 'addEventListener' : 'removeEventListener']('beforeunload', listener);
    }
  }

  function notice(): void {
    // Firefox keeps a page that has these listeners out of its back/forward cache.
    guard(form.store.live.isDirty || !!running);
    if (values.editedAt <= noticedAt || isLingering) return;
    noticedAt = values.editedAt;
    editTime = Date.now();
    if (timer) return;
    held = undefined;
    countDown(wait);
    form.store.touch();
  }

  return {
    status: () => (running ? 'saving' : timer || held ? 'waiting' : outcome),

    setWait(given) {
      wait = given;
    },

    start() {
      const stops = [form.store.subscribe(notice), onHidden(() => save())];
      isOn = true;
      notice();
      settle.update();
      return () => {
        leave();
        isOn = false;
        for (const stop of stops) stop();
        guard(!!held);
      };
    },

    hooks: {
      holdsScan: () =>
        ((isOn || isLingering) && attachment.element && !get(attachment.element, 'isConnected')) ||
        undefined,

      // An async rule can answer only while the form is attached.
      lingers() {
        leave();
        isLingering = !!held;
        return isLingering;
      },

      detach() {
        leave();
        cancel();
        guard(false);
        isLingering = false;
      },

      // The next config's handler is for the next record.
      reconfigure({ record }) {
        const id = idOf(settings.config.record);
        // What could not be saved without its record is due again.
        if (record && !settings.config.record) noticedAt = submit.last?.at ?? 0;
        if (isLingering) attachment.detach();
        else if (id != null && !same(id, idOf(record))) {
          leave();
          cancel();
          // Its answer must not become the next record's baseline.
          if (running) submit.abandon();
        }
      },

      hear(event) {
        // A page that is going has no time to wait its turn.
        if (isOn && event.type === 'pagehide') save(true);
        const button = (event as SubmitEvent).submitter as Control;
        const isBlocked = submit.phase === 'handling' && submit.attempt?.isQuiet;
        if (event.type !== 'submit' || !isBlocked || isSubmitQueued || isCancelButton(button))
          return;
        isSubmitQueued = true;
        form.methods.submit(button).finally(() => {
          isSubmitQueued = false;
        });
      },

      // A reset after a submit by hand would go back to the last autosave, and lose what came since.
      attempt(attempt) {
        attempt.isSave = isOn || !!attempt.isQuiet;
      },

      send(attempt) {
        if (!attempt.isSave || attempt.isUnchecked) return;
        cancel();
        noticedAt = values.editedAt;
        running = attempt;
        const [data] = form.resolver.current?.output ?? [];
        for (const field of form.baselines.dirty)
          sent.set(field, [field.value, valueAt(data, field.key)]);
        attempt.outcome.then((isSuccess) => {
          if (running !== attempt) return;
          running = undefined;
          if (form.reset.askedAt < attempt.at) outcome = isSuccess ? 'saved' : 'failed';
          settle.update(true);
        });
      },

      // A record that comes back with 1 for "1.0" must not make the next key give 15, nor eat a space.
      spares(field, wanted) {
        const [text, value] = sent.get(field) ?? [];
        const focused = focusedIn(attachment.element) ?? null;
        return (
          text === field.value &&
          !field.unseen &&
          wanted !== undefined &&
          (same(wanted, value) || values.toText(field, wanted) === `${text}`.trim()) &&
          visibleOf(field).some((one) => one.contains?.(focused))
        );
      },

      fail(_, attempt) {
        if (submit.last?.isSave) outcome = 'failed';
        if (!attempt?.isQuiet) return;
        settle.whenRendered(() => {
          for (const field of display.failures.keys()) {
            if (field.source && !field.editedAt && !display.touched.has(field))
              display.impose(field);
          }
        });
      },

      reset() {
        cancel();
        outcome = 'idle';
      },
    },
  };
};
