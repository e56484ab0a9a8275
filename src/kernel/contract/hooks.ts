import type { RawValue } from '../../data/resolver';
import type { Violation } from '../../dom/constraints';
import type { Control, NamedControls } from '../../dom/controls';
import type { AnyConfig, AnyState } from '../../types/untyped';
import type { Attempt, Refusal } from './attempt';
import type { Cause, Entry, Field, Named, Place } from './field';

/** What features hear. They are told in the order of their preset. */
interface Notices {
  /** This config is about to replace the one in force. */
  reconfigure(next: AnyConfig): void;
  /** A config has replaced `before`, and its rules are in force. */
  configure(before: AnyConfig): void;
  attach(): void;
  /** The form is about to be detached. */
  detach(): void;
  /** Another form is about to take the ref, which the attached one still holds. */
  supersede(next: HTMLFormElement): void;
  /** The defaults are other than they were. The fields have yet to follow. */
  redefault(): void;
  /** A scan has found these places, by key, and has yet to match them with fields. */
  find(found: Map<string, Place>): void;
  /**
   * A field has a new place. `before` is the one that it had, if it was in the form. One that
   * `isRenumbered` is the same text control as before, in a row that has another number.
   */
  arrive(field: Field, before: Place | undefined, isRenumbered: boolean): void;
  leave(field: Field): void;
  /** A scan has ended. */
  scan(): void;
  /** Names have come or gone, or the rules have changed. */
  regroup(): void;
  /** A value has changed. */
  edit(field: Field, cause: Cause): void;
  /** A field's verdict may have changed, or with none, that of a control with no name. */
  stale(field?: Field): void;
  /** A field's constraints or options have changed. */
  reconstrain(field: Field): void;
  /** A field has turned dirty or clean. */
  soil(field: Field): void;
  /** An error has begun or ceased to show. */
  verdict(field: Field): void;
  /** Mutations have been taken in, these elements' links to messages among them. */
  absorb(links?: Set<Element>): void;
  /** All that was pending has been taken in. */
  settled(): void;
  /** Another element stands for a field on screen. */
  retarget(field: Field): void;
  /** `keeps` may answer otherwise than it did. */
  rekeep(): void;
  /** A list is to have at least this many rows. */
  grow(key: string, length: number): void;
  /** The person has pressed a key or a button. */
  gesture(): void;
  /** A task has passed since the last event. */
  idle(): void;
  /** A press, a drop, a move of the focus, or an event for the whole form or page, before the page's listeners. */
  hear(event: Event): void;
  /** A submit has begun, and is about to be judged. */
  attempt(attempt: Attempt): void;
  /** It was invalid, or else its answer was a failure. The errors are on show. */
  refuse(wasInvalid?: boolean): void;
  /** It has passed, and the app is about to get it. */
  send(attempt: Attempt): void;
  /** Its event has ended, and its action was not run. */
  skip(attempt: Attempt): void;
  /** A failure has been reported: as the answer to an attempt, or with none, by `setErrors`. */
  fail(refusal: Refusal, attempt: Attempt | undefined): void;
  /** What an attempt sent is to come back, since it did not go through after all. */
  undo(attempt: Attempt): void;
  /** The framework's action has ended. */
  endAction(): void;
  /** The form is about to be reset, but for what was edited after `since`, or has been detached. */
  reset(since: number): void;
  /** These are to be the defaults, until the config's next change. A list written after `until` stays. */
  follow(defaults: object | undefined, until?: number): void;
  /** The rows that this attempt sent, or with none, the present ones, count as clean, or no longer do. */
  rebase(attempt?: Attempt, isUndone?: boolean): void;
  /** A list has come or gone, or shows other rows. */
  relist(): void;
  /** The field with this key is about to be focused, and has to be on show. */
  reveal(key: string): void;
  /** A widget could not be given a value. */
  miss(field: Field): void;
}

/** What features may answer. Of several answers, the last counts. */
interface Questions {
  /** The constraints that a field fails. */
  check(field: Field, entry: Entry | undefined): Violation[];
  /** The same for a field with no control, nor a copy of one. */
  checkUnseen(field: Field, entry: Entry): Violation[];
  /** Those of a field's violations that count, where some do not. */
  excuse(field: Field, found: Violation[]): Violation[] | undefined;
  /** Whether a field's markup gives it any way to fail. */
  isConstrained(field: Field): boolean;
  /** Whether a widget says by other means than its named control that it has to be filled in. */
  isRequired(field: Field): boolean;
  /** Copies of the controls that a field is losing, as they were while they had its name. */
  copyOf(field: Field): NamedControls | undefined;
  /** What is judged in place of a field's controls, if they are disabled or gone. */
  standInsOf(field: Field): Control[] | undefined;
  /** The fields beneath a group that has a rule. */
  membersOf(field: Field): Field[] | undefined;
  /** What such a group's rule is given. */
  valueOfGroup(field: Field): unknown;
  /** Whether a clean field's text stands for its new default, and is not to be rewritten. */
  spares(field: Field, wanted: unknown): boolean | undefined;
  /** The text that stands for one of the app's single values in a control. */
  format(item: unknown, control: Control | undefined): string | undefined;
  /** What a field is about to be given, while the form has yet to be attached. */
  earlyValue(field: Field): RawValue | undefined;
  /** The state as it is now. The same object until something changes. */
  snapshot(): AnyState;
  /** The app's default for a key. */
  defaultOf(key: string): unknown;
  /** The same for a key in a list, and whether its row was added or is not there at all. */
  rowDefault(key: string, isAhead?: boolean): [value: unknown, row?: 'added' | 'gone'] | undefined;
  /** The app's defaults as a whole, nested. With `asArranged`, lists have their present rows. */
  defaults(asArranged?: boolean): object | undefined;
  /** The keys of the lists that count: all, or those with no rows. */
  lists(only?: 'empty'): string[];
  /** The lists that were rearranged, outermost first, with the defaults of their rows. `all` adds those that were then made clean. */
  arrangedLists(all?: boolean): Named<unknown[]>[];
  /** The same for lists that were written while nothing rendered them. */
  writtenLists(): Named<unknown[] | null>[];
  /**
   * Gives a list a row for each item, or with `asDefaults`, the row that has it as its default.
   * Says whether there is such a list.
   */
  resize(key: string, items: unknown[], asDefaults?: boolean): boolean | undefined;
  /** The app's defaults as a whole, with no list written or rearranged. */
  givenDefaults(): object | undefined;
  /** Takes the items for a list that nothing renders, or the `null` that does away with a group. */
  writeList(key: string, items: unknown[] | null): void;
  /**
   * Moves the defaults of a list that the app renders by itself, from each old index to the new.
   * Says so instead if the rows are only catching up with defaults that have changed.
   */
  arrange(key: string, moves: Map<number, number>): 'behind' | undefined;
  /** The key that a field has now that rows have moved, or none if its row has gone. Asked once. */
  takeMoves(): ((key: string) => string | undefined) | undefined;
  /** Whether a list has rows that have yet to be rendered. */
  isAhead(): boolean;
  /** Whether the value of this key outlives its control. */
  keeps(key: string): boolean | undefined;
  /** The field that a place belongs to, where that is not the `owner` of its controls. */
  identify(place: Place, owner: Field | undefined): Field | undefined;
  /** Where a field goes whose controls have left. */
  keep(field: Field): Place | undefined;
  /** Makes a field with no control for a key, if its value would be kept. */
  seed(key: string): Field | undefined;
  /** Writes values by name, and has those wait that have no field yet. */
  put(values: Named[], cause: Cause): void;
  /** Writes to a widget whose named controls are concealed. Says whether it has dealt with it. */
  writeWidget(field: Field, value: unknown, cause: Cause): boolean | undefined;
  /** The named widget that an element is a visible part of. */
  widgetAt(element: Element): Field | undefined;
  /** Whether a field that has lost the focus has yet to be left, as when its popup has the focus. */
  holdsBlur(field: Field): boolean | undefined;
  /** The record's own value, for a field that nobody has changed. */
  untouched(field: Field): [value: unknown] | undefined;
  /** The app's value at a key of which the page has nothing to say. */
  unsent(key: string, isGroup: boolean): [value: unknown] | undefined;
  /** Whether the fields are to stay as they were, since the form has left the page with work undone. */
  holdsScan(): boolean | undefined;
  /** Whether a form that has left the page is to stay attached. Who says so detaches it later. */
  lingers(): boolean | undefined;
  /** Whether the form holds edits to a record that has yet to arrive. */
  awaitsRecord(): boolean;
  /** Whether a submit is to be ignored. */
  ignores(button: Control | undefined): boolean | undefined;
  /** Takes a submit that has passed. What it returns is called when the event has ended. */
  deliver(attempt: Attempt): (() => unknown) | undefined;
  /** What was read of the form for an attempt, if that still stands, or else what it holds now. */
  formDataOf(attempt: Attempt): FormData;
  /** The whole form, converted but not validated. */
  data(): unknown;
  /** Focuses the first field at or beneath these keys that shows an error. Says whether it could. */
  focusError(keys?: string[]): boolean;
  /** The part of the data that was edited. */
  changedIn(data: unknown): Record<string, unknown>;
  /** Makes what was sent the baseline. Says whether it did, so that no reset is due. */
  save(attempt: Attempt): boolean | undefined;
  /** Whether the config's record is another than the last. Asked once for each change. */
  isOtherRecord(): boolean | undefined;
  /** Whether an action's `result` has yet to come. */
  awaitsResult(): boolean | undefined;
  /** Whether the framework's action is under way. */
  isActing(): boolean | undefined;
  /** Whether a `reset` event is the framework's own, and is to be held back. */
  holdsBackReset(): boolean | undefined;
  /** Whether widgets are to be kept from hearing of a reset. `false` says that one of them has to. */
  hushesReset(): boolean | undefined;
}

export type Hooks = Partial<Notices & Questions>;

/** What a feature adds to a form. */
export interface Contribution {
  hooks?: Hooks;
  /** Members of the public state, as getters. */
  state?: object;
  /** Public methods. */
  methods?: object;
}
