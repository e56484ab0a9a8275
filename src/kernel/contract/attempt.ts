import type { Control } from '../../dom/controls';
import type { Field, Named } from './field';

/** One submit, from the press of its button to its answer. */
export interface Attempt {
  button: Control | undefined;
  /** Whether its button has `formNoValidate`. */
  isUnchecked: boolean | undefined;
  /** Whether nobody asked for it, so that it raises no error and moves no focus. */
  isQuiet?: boolean;
  /** Whether what it sends is to become the baseline, as it does for a record. */
  isSave?: boolean;
  /** Whether it goes to a function `action` of the framework's. */
  hasAction?: boolean;
  /** Whether it was left to the browser, which navigates. */
  isNative?: boolean;
  /** Entries that the page's `formdata` listeners add. */
  extras?: Named<string | string[]>[] | undefined;
  /** When it began, and then when it was sent, by the form's clock. */
  at: number;
  /** The fields, under the keys with which they were sent. */
  sent?: ReadonlyMap<string, Field> | undefined;
  hasFailed?: boolean;
  /** Resolves to whether it was valid, and its handler succeeded. */
  outcome: Promise<boolean>;
  finish(isSuccess: boolean): void;
}

/** What an app or its server has against a submit, in any of the shapes that they give it. */
export interface Refusal {
  errors?: object | undefined;
  formError?: unknown;
}

/** Where the submit machine is. See `../submit.ts`. */
export type Phase = 'idle' | 'judging' | 'holding' | 'replaying' | 'sending' | 'handling' | 'sent';
