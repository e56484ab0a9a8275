import type { RawValue } from '../../data/resolver';
import type { NamedControls } from '../../dom/controls';
import type { ErrorCode } from '../../types/messages';
import type { BareRule, ValidationEntry } from '../../types/rules';
import type { Run } from '../run';

/**
 * Why a value changed. `person` and `script` are edits. `restore` puts back an edit that was made
 * before, and `default` is a default, a reset, or the tidying of either.
 */
export type Cause = 'person' | 'script' | 'restore' | 'default';

/** Where a field's value lives: in elements on the page, or in memory. */
export interface Source {
  read(field: Field): RawValue;
  /** What the text does not show: files or objects, or `true` for a control that has no text to give. */
  readUnseen(field: Field): unknown[] | true | undefined;
  write(field: Field, value: unknown, cause: Cause): void;
  /** The app's own value, where the text only stands for it. */
  held?(field: Field): [value: unknown] | undefined;
  /** What stands for the field on screen, where that is neither its controls nor its handle. */
  visible?(field: Field): HTMLElement[];
}

/** What stands for a field that a hook has made. */
export interface Handle {
  /** What takes the focus for it. */
  target?: HTMLElement | null | undefined;
}

/** A name, and what holds its value. With no source it stands for a group, or holds a stray error. */
export interface Place extends NamedControls {
  /** The name in its one canonical spelling. */
  key: string;
  source?: Source | undefined;
  /** What a field is known by when it has no elements, and keeps when it is renamed. */
  handle?: Handle | undefined;
  /** Copies of the controls that it last had. */
  standIns?: NamedControls | undefined;
  /** Whether its controls are those that the same widget has put in place of the last. */
  isContinued?: boolean | undefined;
}

/** What was last read of a field. */
export interface Reading {
  value: RawValue;
  unseen?: ReturnType<Source['readUnseen']>;
  /** Whether all its controls are disabled. */
  isOff?: boolean;
  /** Whether it is neither judged nor sent. One that is off may still count. */
  isLeftOut?: boolean;
  /** When it was last edited, by the form's clock. */
  editedAt: number;
}

/** What a field is compared with to tell whether it is dirty. */
export interface Baseline {
  value?: RawValue;
  unseen?: unknown;
  /** What its controls held when they were first seen, less any typing. */
  initial?: RawValue | undefined;
  /** The app's default that it last followed. */
  followed?: unknown;
  /** The app's default that the baseline stands for, unless it has since been taken from an edit. */
  own?: [value: unknown] | undefined;
  /** Whether the app has ever had a default for it. */
  wasGiven?: boolean;
  /** Edits up to this time no longer hold a default off. */
  cleanAt: number;
}

/** One call of a field's rule. It stands until the field, or one that the rule read, changes. */
export interface RuleRun extends Run {
  field: Field;
  entry?: Entry | undefined;
  failed?: boolean;
  /** The rule's own message, if it gave one. */
  message?: unknown;
  /** When it was asked for, by the form's clock and by the count of outside renders. */
  at: number;
  renders: number;
}

/** What other parts keep for every field. In a large form, a map for each would cost more than the work. */
interface Slots {
  /** Written by `rules`. */
  ruling: RuleRun | undefined;
  /** Written by `baselines`, once the field has had a value. */
  baseline: Baseline | undefined;
  /** Written by `display`: whether its own event has fired, or it was submitted or validated by hand. */
  isValidated: boolean;
}

/** Only `fields` writes a field's place, and only `values` its reading. */
export type Field = Readonly<Place & Reading & Slots>;

/** A field's rules in one shape, whichever way they were written. */
export interface Entry extends ValidationEntry<unknown, unknown> {
  bare?: BareRule<unknown, unknown>;
}

/** Why a field fails. */
export interface Failure {
  code: ErrorCode;
  message: unknown;
  /** Every message that there is against it, this one first. */
  messages: unknown[];
}

/** A name and what is given for it. */
export type Named<Value = unknown> = [name: string, value: Value];
