// What the page tells the test: what it shows, and what happened to the app since it last told.
import type { Outcome, Props } from './case';
import type { Policy } from './policy';

export interface ShownRow {
  /** The `id` of the item that the row stands for, if any. */
  item?: number;
  title: string;
  role: string;
}

export interface Shown {
  /** The text of each field on the page. A box's is 'true' or 'false'. */
  fields: Record<string, string>;
  /** The same, from the React state of the controlled ones. */
  states: Record<string, string>;
  rows: ShownRow[];
}

/** Values by flat name. A `Date` is `{ date }`, with its ISO text. */
export type Payload = Record<string, unknown>;

export interface Sent {
  type: 'sent';
  /** Missing while the form is swapped for a spinner. */
  shown?: Shown;
  /** As the code that was called knows it. */
  policy: Policy;
  data?: Payload;
  formData?: Payload;
  /** The keys of the handler's `changed`. */
  changed?: string[];
}

export type Entry =
  | Sent
  | { type: 'refused' }
  | { type: 'answered'; attempt: number; outcome: Outcome }
  | { type: 'props'; change: Partial<Props> }
  | { type: 'error'; message: string };

export interface Report {
  entries: Entry[];
  shown?: Shown;
  /** Where each enabled control is, by its `data-spot`. */
  spots: Record<string, { x: number; y: number }>;
  focused?: string;
  waitingChecks: number;
  /** The attempts that have no answer yet, counted from 0. */
  waitingAttempts: number[];
  /** Milliseconds between the last two presses of a mouse button or of Enter. */
  pressGap: number;
}
