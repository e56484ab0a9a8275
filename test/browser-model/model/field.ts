// Every state that the contract allows one field to be in. An event maps each state to those that
// may follow it, and a look at the page keeps the ones that agree with it.
import type { Field } from '../case';
import { type Duty, Fault, quote } from './fault';

interface State {
  text: string;
  /** An edited field keeps its text when its default changes. */
  isEdited: boolean;
}

/** A field as an attempt carried it. */
export interface SentField {
  at: number;
  states: State[];
}

export class FieldModel {
  private states: State[];
  private editedAt = 0;
  /** When its text was last given up on purpose. */
  private droppedAt = 0;

  constructor(
    private field: Field,
    private initial: string,
  ) {
    this.states = [{ text: initial, isEdited: false }];
  }

  get name(): string {
    return this.field.name;
  }

  get texts(): string[] {
    return [...new Set(this.states.map(({ text }) => text))];
  }

  /** Whether it holds an edit, whichever state it is in. */
  get isDirty(): boolean {
    return this.states.every(({ text, isEdited }) => isEdited && text !== this.initial);
  }

  private step(next: (state: State) => State[], duty: Duty = 'must') {
    const states = [...(duty === 'may' ? this.states : []), ...this.states.flatMap(next)];
    // No event unchecks a radio, so nothing can tell its owner to: the choice may stay.
    if (
      this.field.kind === 'radios' &&
      this.field.wiring === 'controlled' &&
      states.some(({ text }) => !text)
    ) {
      states.push(...this.states.flatMap((state) => [state, { ...state, isEdited: false }]));
    }
    // Text that equals the default may count as unedited again.
    const clean = states.filter(({ text }) => text === this.initial);
    states.push(...clean.map((state) => ({ ...state, isEdited: false })));
    this.states = [...new Map(states.map((state) => [quote(state), state])).values()];
  }

  edit(text: string, now: number) {
    this.editedAt = now;
    this.step(() => [{ text, isEdited: true }]);
  }

  follow(initial: string) {
    if (initial === this.initial) return;
    this.initial = initial;
    this.step((state) => [state.isEdited ? state : { text: initial, isEdited: false }]);
  }

  /** Someone asked for a reset, or took the field off the page. */
  drop(now: number) {
    this.droppedAt = now;
    this.step(() => [{ text: this.initial, isEdited: false }]);
  }

  send(at: number): SentField {
    return { at, states: this.states };
  }

  /** The reset after a success spares later edits, unless they ended on the text that was sent. */
  clear(sent: SentField, duty: Duty) {
    const cleared = { text: this.initial, isEdited: false };
    if (this.editedAt <= sent.at) return this.step(() => [cleared], duty);
    this.step(
      (state) => (sent.states.some(({ text }) => text === state.text) ? [cleared] : []),
      'may',
    );
  }

  /** A failure brings back what was sent. Text that was only a default may give way to a newer one. */
  restore(sent: SentField, duty: Duty) {
    if (this.editedAt > sent.at) return;
    const restored = (state: State) =>
      sent.states.flatMap((was) => {
        if (was.isEdited) return [was];
        return was.text === state.text ? [state, was] : [state, was, { ...was, isEdited: true }];
      });
    this.step(restored, this.droppedAt > sent.at ? 'may' : duty);
  }

  see(text: string) {
    const states = this.states.filter((state) => state.text === text);
    if (!states.length) {
      const allowed = this.texts.map(quote).join(' or ');
      throw new Fault('text', `${this.name} shows ${quote(text)}, and should show ${allowed}`);
    }
    this.states = states;
  }
}
