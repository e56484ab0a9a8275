// Every state that the contract allows one field to be in. An event maps each state to those that
// may follow it, and a look at the page keeps the ones that agree with it.
import { type Field, shownAs } from '../case';
import { type Duty, Fault, quote } from './fault';

interface State {
  text: string;
  /** What a reset returns to: the default, or under a record what was last saved. */
  baseline: string;
  /** An edited field keeps its text when its default changes. */
  isEdited: boolean;
}

/** A field as an attempt carried it. */
export interface SentField {
  at: number;
  states: State[];
}

const cleanAt = (baseline: string): State => ({ text: baseline, baseline, isEdited: false });

function combine(texts: string[], baselines: string[], edits: boolean[]): State[] {
  return texts.flatMap((text) =>
    baselines.flatMap((baseline) => edits.map((isEdited) => ({ text, baseline, isEdited }))),
  );
}

export class FieldModel {
  private states: State[];
  private editedAt = 0;
  private followedAt = 0;
  /** When its text was last given up on purpose. */
  private droppedAt = 0;

  constructor(
    private field: Field,
    private initial: string,
  ) {
    this.states = [cleanAt(initial)];
  }

  get name(): string {
    return this.field.name;
  }

  get texts(): string[] {
    return [...new Set(this.states.map(({ text }) => text))];
  }

  /** Whether it holds an edit, whichever state it is in. */
  get isDirty(): boolean {
    return this.states.every(({ text, baseline, isEdited }) => isEdited && text !== baseline);
  }

  get isUntouched(): boolean {
    return !this.editedAt && this.states.every(({ text, baseline }) => text === baseline);
  }

  private step(next: (state: State) => State[], duty: Duty = 'must') {
    const { kind, wiring } = this.field;
    const states = this.states.flatMap((state) => {
      const after = [...(duty === 'may' ? [state] : []), ...next(state)];
      // No event unchecks a radio, so nothing can tell its owner to: the choice may stay.
      const stuck =
        kind === 'radios' && wiring === 'controlled' ? after.filter(({ text }) => !text) : [];
      return [
        ...after,
        ...combine(
          [state.text],
          stuck.map(({ baseline }) => baseline),
          [true, false],
        ),
      ];
    });
    // Text that equals the baseline may count as unedited again.
    const clean = states.flatMap(({ text, baseline }) => (text === baseline ? cleanAt(text) : []));
    const keyOf = ({ text, baseline, isEdited }: State) => quote([text, baseline, isEdited]);
    this.states = [...new Map([...states, ...clean].map((one) => [keyOf(one), one])).values()];
  }

  edit(text: string, now: number) {
    this.editedAt = now;
    this.step(({ baseline }) => [{ text, baseline, isEdited: true }]);
  }

  /** The defaults or the record changed. If not for this field, what was saved in it may stand. */
  follow(initial: string, now: number) {
    const duty = initial === this.initial ? 'may' : 'must';
    this.initial = initial;
    this.followedAt = now;
    this.step(
      (state) => [state.isEdited ? { ...state, baseline: initial } : cleanAt(initial)],
      duty,
    );
  }

  /** Someone asked for a reset, or took the field off the page. */
  drop(now: number) {
    this.droppedAt = now;
    this.step(({ baseline }) => [cleanAt(baseline)]);
  }

  /** Another record has come. */
  restart() {
    this.editedAt = 0;
    this.step(() => [cleanAt(this.initial)]);
  }

  send(at: number): SentField {
    return { at, states: this.states };
  }

  /** The reset after a success spares later edits, unless they ended on the text that was sent. */
  clear(sent: SentField, duty: Duty) {
    const cleared = [cleanAt(this.initial)];
    if (this.editedAt <= sent.at) return this.step(() => cleared, duty);
    const wasSent = (state: State) => sent.states.some(({ text }) => text === state.text);
    this.step((state) => (wasSent(state) ? cleared : []), 'may');
  }

  /** Under a record, what was sent becomes the baseline. A record that is newer may win. */
  save(sent: SentField, duty: Duty) {
    const baselines = sent.states.map(({ text }) => text);
    if (this.followedAt > sent.at) baselines.push(this.initial);
    this.step(({ text, isEdited }) => {
      if (isEdited && this.editedAt > sent.at) return combine([text], baselines, [true]);
      const differing = baselines.filter((baseline) => baseline !== text);
      return [...baselines.map(cleanAt), ...combine([text], differing, [true, false])];
    }, duty);
  }

  /** A failure brings back what was sent. Text that was only a default may give way to a newer one. */
  restore(sent: SentField, duty: Duty) {
    const restored = (state: State) =>
      sent.states.flatMap((was) => {
        const baselines = [state.baseline, this.followedAt > sent.at ? this.initial : was.baseline];
        if (this.editedAt > sent.at) return combine([state.text], baselines, [state.isEdited]);
        if (was.isEdited) return combine([was.text], baselines, [true]);
        const edits = was.text === state.text ? [false] : [true, false];
        return [state, ...combine([was.text], baselines, edits)];
      });
    this.step(restored, this.droppedAt > sent.at ? 'may' : duty);
  }

  private narrow(agrees: (text: string) => boolean, complaint: string) {
    const states = this.states.filter(({ text }) => agrees(text));
    if (!states.length) {
      throw new Fault(
        'text',
        `${complaint}, and should hold ${this.texts.map(quote).join(' or ')}`,
      );
    }
    this.states = states;
  }

  see(shown: string) {
    this.narrow(
      (text) => shownAs(this.field, text) === shown,
      `${this.name} shows ${quote(shown)}`,
    );
  }

  /** For a value that the page does not show, a submit is the only look there is. */
  seeSent(sent: string, source: string) {
    this.narrow((text) => text === sent, `${this.name} is ${quote(sent)} in ${source}`);
  }
}
