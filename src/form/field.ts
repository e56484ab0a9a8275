import type { RawValue } from '../data/resolver';
import type { Field, Registry } from '../dom/registry';
import type { RuleRun } from './rule-runs';
import type { ErrorCode } from './types';

/** Why a field fails. */
export interface Failure {
  code: ErrorCode;
  message: unknown;
}

/** All that is known of a field. Each group of members is written by the module that it names. */
export interface FieldState extends Field {
  // values.ts
  /** As last read from the DOM. */
  value: RawValue;
  /** What the value does not show: which file it is, or `true` for text that cannot be parsed. */
  unseen?: File | true | undefined;
  disabled: boolean;
  /** Whether it is one text control, whose `value` says all. */
  plain: boolean;

  // defaults.ts
  /** What the field is compared with to tell whether it is dirty. Unset until it is first seen. */
  baseline?: RawValue;
  /** The default that its markup gave it when it was first seen. */
  initial?: RawValue;
  /** Whether we have since overwritten it: a hidden input's value is its markup. */
  overwritten?: boolean;
  /** The entry of `defaultValues` that it last followed. */
  followed?: RawValue | undefined;
  /** When it was last edited, on a counter. 0 if it has not been since the last reset. */
  editedAt: number;

  // edits.ts
  touched?: boolean;
  /** Whether any event has come from it. */
  heard?: boolean;
  /** Whether one of its events is waiting to be judged. */
  queued?: boolean;
  /** Whether it had the focus during a reset, so that leaving it is not the person's doing. */
  wasReset?: boolean;

  // structure.ts
  /** The resolver's run that was under way when it was disabled. */
  lockedDuring?: object;

  // groups.ts
  /** The fields beneath it, if it is a group with a rule. */
  members?: FieldState[] | undefined;

  // rule-runs.ts
  run?: RuleRun | undefined;
  /** The keys that its rule last read. */
  reads?: Set<string>;

  // verdicts.ts
  /** Whether its own event has fired, or it was submitted or validated by hand. */
  validated?: boolean;
  /** Whether its next verdict may raise an error. `false`, after an edit, also keeps others from it. */
  armed?: boolean | undefined;

  // errors.ts
  /** The failure that shows. */
  failure?: Failure | undefined;
  unmark?: (() => void) | undefined;
}

export type Fields = Registry<FieldState>;

export function blankField(key: string, name: string): FieldState {
  return { key, name, elements: [], value: '', disabled: false, plain: false, editedAt: 0 };
}
