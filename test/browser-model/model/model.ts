// The contract of submitting, as a judge of the journal. It imports nothing from the library.
import { type Form, isSuccess, type Outcome, type Props } from '../case';
import type { Entry, Report, Sent, Shown } from '../journal';

import { Contents, type SentContents } from './contents';
import { Fault } from './fault';
import { type Circumstances, checkPayloads, mayBeRefused } from './payload';

/** A submit that was asked for, and has been neither sent nor refused. */
interface Wish extends Circumstances {
  /** Whether the library may drop it without a word. */
  isOptional: boolean;
  /** Whether something happened meanwhile for which even a valid form may be refused. */
  isDisturbed: boolean;
}

/** A submit that reached the app. */
interface Attempt {
  contents: SentContents;
  carriedEdits: boolean;
  outcome?: Outcome;
  /** The attempts that were waiting for an answer at the same time. */
  rivals: Attempt[];
  /** Whether it is still the last submit that anybody asked for. */
  isLastWish: boolean;
}

/** How often the runs reached what they are for. */
export const emptyTally = () => ({
  sent: 0,
  refused: 0,

  failed: 0,
  crossed: 0,
  repeated: 0,
});
export type Tally = ReturnType<typeof emptyTally>;

export class Model {
  readonly contents: Contents;
  private shown: Shown = { fields: {}, states: {}, rows: [] };
  private wish: Wish | undefined;
  private attempts: Attempt[] = [];
  /** Since the last attempt: whether there was an edit, and whether any value may have changed. */
  private hasEdit = false;
  private hasChange = false;
  private hasCrashed = false;
  private hasReset = false;

  constructor(
    private form: Form,
    props: Props,
    private tally: Tally,
  ) {
    this.contents = new Contents(form, props);
  }

  private get waiting(): Attempt[] {
    return this.form.path === 'post' ? [] : this.attempts.filter(({ outcome }) => !outcome);
  }

  /** Gives the time of an edit that the caller then makes in `contents`. */
  edit(): number {
    this.hasEdit = this.hasChange = true;
    if (this.wish) this.wish.isDisturbed = true;
    return this.contents.tick();
  }

  reset() {
    this.contents.reset();
    this.startOver();
  }

  private startOver() {
    this.wish = undefined;
    this.hasEdit = false;
    this.hasChange = this.hasReset = true;
  }

  crash() {
    this.hasCrashed = true;
  }

  /** The second press of a double click or of a held key. */
  repeat(isQuick: boolean) {
    const last = this.attempts.at(-1);
    const isHolding = !!this.wish;
    if (isQuick && last?.isLastWish && last.carriedEdits) this.tally.repeated++;
    else this.submit();
    if (this.wish && !isHolding) this.wish.isOptional = true;
  }

  submit() {
    const { path } = this.form;
    const { props } = this.contents;
    const last = this.attempts.at(-1);
    const isBusy = this.waiting.length > 0;
    if (last) last.isLastWish = false;
    if (path === 'handler' && isBusy && !this.hasReset) return;
    if (path.startsWith('action') && last && !last.outcome && !this.hasChange) return;
    if (this.wish) {
      this.wish.disabledFields = 'either';
      return;
    }
    this.wish = {
      policies: [props],
      disabledFields: props.isLocked ? 'left out' : 'sent',
      // With no edit between them, two submits cannot be told from a double click by their time.
      isOptional: (!!last && !this.hasEdit) || (path === 'handler' && isBusy),
      isDisturbed: false,
    };
  }

  /** Takes in all that happened up to a moment when the page was at rest. */
  read({ entries, shown, waitingChecks }: Report) {
    for (const entry of entries) this.hear(entry);
    if (shown) this.see(shown);
    if (!this.wish || waitingChecks) return;
    if (!this.wish.isOptional) throw new Fault('attempt', 'it was neither sent nor refused');
    this.wish = undefined;
  }

  private see(shown: Shown) {
    this.contents.see(shown);
    this.shown = shown;
  }

  private hear(entry: Entry) {
    if (entry.type === 'error') throw new Fault('error', entry.message);
    if (entry.type === 'props') this.setProps(entry.change);
    if (entry.type === 'refused') this.refuse();
    if (entry.type === 'sent') this.send(entry);
    if (entry.type === 'answered') this.answer(this.attempts[entry.attempt], entry.outcome);
  }

  private setProps(change: Partial<Props>) {
    const { wish, contents } = this;
    if (contents.setProps(change)) return this.startOver();
    this.hasChange ||= 'defaults' in change || 'isOpen' in change || 'isLocked' in change;
    if (!wish) return;
    wish.policies.push(contents.props);
    wish.isDisturbed = true;
    const isUnclear = 'isOpen' in change || change.isLocked === false || wish.isOptional;
    if (isUnclear) wish.disabledFields = 'either';
  }

  private takeWish(what: string): Wish {
    const { wish } = this;
    if (!wish) throw new Fault('attempt', `${what}, though no new attempt was due`);
    this.wish = undefined;
    return wish;
  }

  private refuse() {
    const { form, contents } = this;
    const { isDisturbed } = this.takeWish('onInvalid was called');
    this.tally.refused++;
    if (isDisturbed || this.hasCrashed || mayBeRefused(form, contents, this.shown)) return;
    throw new Fault('attempt', 'a valid form was refused');
  }

  private send(sent: Sent) {
    const { form, contents, tally } = this;
    const wish = this.takeWish("the app's code was called");
    if (sent.shown) this.see(sent.shown);
    checkPayloads(form, contents, sent, this.shown, wish);

    const attempt: Attempt = {
      contents: contents.send(),
      carriedEdits: this.hasEdit && contents.isDirty,
      rivals: this.waiting,
      isLastWish: true,
    };
    for (const rival of attempt.rivals) rival.rivals.push(attempt);
    this.attempts.push(attempt);
    this.hasEdit = this.hasChange = this.hasReset = false;
    tally.sent++;

    if (attempt.rivals.length) tally.crossed++;

    // With nobody to give an answer, the reset comes at once. An action's may wait for its end.
    if (form.path === 'onSubmit' || form.path === 'post')
      contents.succeed(attempt.contents, 'must');
    if (form.path === 'action') contents.succeed(attempt.contents, 'may');
  }

  private answer(attempt: Attempt, outcome: Outcome) {
    const { form, contents, wish } = this;
    const last = this.attempts.at(-1) as Attempt;
    attempt.outcome = outcome;
    if (attempt !== last) this.hasChange = true;
    if (wish) Object.assign(wish, { isOptional: true, isDisturbed: true });

    if (!isSuccess(outcome)) {
      this.tally.failed++;
      if (form.path === 'handler' && form.whileSaving !== 'spinner') return;
      // `setErrors` and `result` do not say which attempt they are about.
      const suspects = [...attempt.rivals, ...(attempt === last ? [] : [last])];
      for (const suspect of suspects) contents.restore(suspect.contents, 'may');
      contents.restore(attempt.contents, attempt === last ? 'must' : 'may');
    }

    const hasLastFailed = last.outcome && !isSuccess(last.outcome);
    if (form.path === 'onSubmit' || hasLastFailed) return;
    if (isSuccess(outcome)) {
      const isPlain = attempt.isLastWish && !attempt.rivals.length;
      contents.succeed(attempt.contents, isPlain ? 'must' : 'may');
    }
    // Actions that overlap end together, and a router's one result may stand for both submits.
    if (attempt !== last && (last.outcome || (form.path === 'router' && isSuccess(outcome)))) {
      contents.succeed(last.contents, 'may');
    }
  }
}
