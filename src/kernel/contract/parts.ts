// What each part of the kernel offers to the others and to features. Each is made by the file of
// the same name, which alone writes the state behind it.
import type { AdapterContext } from '../../data/adapter-marks';
import type { RawValue } from '../../data/resolver';
import type { Control } from '../../dom/controls';
import type { Events, FieldEvent } from '../../dom/events';
import type { Mutations } from '../../dom/observer';
import type { MessageCode } from '../../types/messages';
import type { FieldError, FieldStatus, Value } from '../../types/state';
import type { AnyConfig, AnyState } from '../../types/untyped';
import type { Run } from '../run';
import type { VersionedRecord } from '../versioned-record';
import type { Attempt, Phase, Refusal } from './attempt';
import type { Baseline, Cause, Entry, Failure, Field, Named, Place, Source } from './field';

export interface Settings {
  readonly config: AnyConfig;
  /** How many configs have come with a render that the form did not cause. */
  readonly outsideRenders: number;
  /** Whether the newest came with one that it did. */
  readonly isEcho: boolean | undefined;
  configure(config: AnyConfig, isEcho?: boolean): void;
  /** The rules that apply: none beside a resolver, unless `combine` is on. */
  validations(): AnyConfig['validations'];
  /** The keys of `validations()` that have more than one segment, in their canonical spelling. */
  nestedKeys(): string[];
  entryAt(key: string): Entry | undefined;
  /** A field's entry. One with no source has none, unless it is a group. */
  entryOf(field: Field): Entry | undefined;
  /** The text for a built-in code: the app's translation, or else English. */
  word(
    code: MessageCode,
    name?: string,
    details?: { element?: Control; limit?: string | number },
  ): unknown;
}

export interface Fields {
  readonly byKey: ReadonlyMap<string, Field>;
  /** The fields that the last scan found, in document order. */
  readonly onPage: Field[];
  readonly unnamed: Control[];
  /** The first is the form's default button. */
  readonly buttons: Control[];
  /** The buttons and the controls with no name that fail the browser's own validation. */
  invalidOthers(): Control[];
  /** The selects, which give no sign of a value that a render gave them. */
  readonly selects: Control[];
  /** How many elements the form listed, of any kind. */
  readonly listed: number;
  /** Every field: those on the page, then the rest. The same list until one comes, goes or moves. */
  all(): Field[];
  /** `byKey` as it is now, for good. */
  freeze(): ReadonlyMap<string, Field>;
  /** The fields at or beneath these keys, or all of them. */
  within(keys: string[] | undefined): Field[];
  /** The field that an element is a control of. */
  of(element: Element): Field | undefined;
  /** Whether a field is still in the form. */
  has(field: Field): boolean;
  /** The field of that name, made with no source if there is none. */
  ensure(name: string): Field;
  /** The fields with no source that lie above a field. */
  groupsOf(field: Field): Field[];
  /** Gives fields new places, or with none, takes them out of the form. */
  place(changes: Map<Field, Place | undefined>): void;
  /** Brings the fields in line with the page. */
  scan(): void;
}

export interface Values {
  readonly record: VersionedRecord<Value<RawValue>>;
  /** Counts edits, submits and resets, so that one can be told to be later than another. */
  readonly clock: number;
  /** When anything was last edited. */
  readonly editedAt: number;
  /** When a control with no name was. */
  readonly unnamedEditedAt: number;
  tick(): number;
  /** Notes an edit: of a field or a list's group, or with neither, of a control with no name. */
  markEdited(field?: Field, cause?: Cause): void;
  /** What a field would hold for one of the app's values. */
  toText(field: Field, value: unknown): RawValue;
  /** Whether a field holds one of the app's values. */
  shows(field: Field, value: unknown): boolean;
  /** What to write to give a field its present value again. */
  contentOf(field: Field): unknown;
  /** Reads a field's source, and marks all that rests on it stale if the value has changed. */
  read(field: Field, cause?: Cause): boolean;
  /** Reads what kind of field it is and whether it counts, and says whether that has changed. */
  readMarkup(field: Field, mayCount?: boolean): boolean;
  write(field: Field, value: unknown, cause: Cause): void;
  /** Whether what a field holds is what it was last given. */
  wasGiven(field: Field): boolean;
  /** Writes again what a field was last given, if it does not show it. */
  retry(field: Field): void;
  /** The fields that have just been written, and whose widget or owner may yet respond. */
  readonly settling: ReadonlyMap<Field, Cause>;
  /** Expects such a response. */
  expect(field: Field, cause: Cause): void;
  /** Stops waiting for responses. */
  stopExpecting(): void;
  /** Takes in a field's new place. Says whether its value has changed. */
  arrive(field: Field, before: Place | undefined, isRenumbered: boolean): boolean;
  vacate(field: Field): void;
}

export interface Baselines {
  readonly dirty: ReadonlySet<Field>;
  of(field: Field): Readonly<Baseline> | undefined;
  /** Whether a field has an edit that holds its default off. */
  isEdited(field: Field): boolean;
  /** Works out whether a field is dirty, after making its value the baseline if that is no edit. */
  compare(field: Field, cause?: Cause): void;
  /** Whether a field that nobody edited holds what the browser has left of its value, after a new `type` or range. */
  isMangled(field: Field): boolean;
  /** Whether a change from this text, which nobody has owned up to, is no edit. */
  isTidying(field: Field, before: RawValue): boolean;
  /** Reads the fields that have only just been filled. From then on, a change to one is an edit. */
  age(): void;
  /** Gives a field its newest default, unless it was edited. With `again`, even if that is not new. */
  follow(field: Field, again?: boolean): void;
  /** Gives a field that was reset, and has no default of the app's, the newest of its markup. */
  followMarkup(field: Field): void;
  /** Takes in that a field's row has another number. */
  renumber(field: Field): void;
  /** Gives a field its default, edited or not. */
  restore(field: Field): void;
  /** Makes what a field holds its baseline. */
  clean(field: Field): void;
  /** Lets a field follow its default again, unless it was edited after this time. */
  accept(field: Field, at: number): void;
  /** Takes in a field's new place, and gives it the value that was `carried` there or its default. */
  arrive(field: Field, before: Place | undefined, changed: boolean, carried?: [unknown]): void;
}

export interface Rules {
  /** Runs a field's rule after `wait` milliseconds, unless a run already stands. */
  start(field: Field, entry: Entry, wait: number): void;
  /** Drops a field's run, and aborts it if it is under way. */
  cancel(field: Field): void;
  /** Drops a field's run unless it is worth reusing: async, and not thrown. */
  expire(field: Field): void;
  /** Drops every run that an attempt cannot rely on. */
  renew(attempt: Attempt, isReplay: boolean): void;
  /** Whether a field's run would be the same under another number. */
  survivesMove(field: Field): boolean;
  /** Drops all that is known of a field's rule, what it read included. */
  forget(field: Field): void;
  /** The fields whose rule read this key. */
  readersOf(key: string): Field[];
}

/** One call of the resolver. It stands until a value changes. */
export interface ResolverRun extends Run {
  /** By key. Empty while the run is pending. */
  errors: Map<string, Failure & { name: string }>;
  /** Every message that an adapter has for each name. */
  wordings?: Record<string, string[]>;
  /** For a submit: the values that were judged, and the schema's output if it gave one. */
  judged?: Named<RawValue>[] | undefined;
  output?: [data: unknown];
}

export interface Resolver {
  readonly current: Readonly<ResolverRun> | undefined;
  /** The run that stands, started after `wait` milliseconds if there is none. */
  ensure(wait?: number): Readonly<ResolverRun> | undefined;
  /** Makes sure that the run that stands judged exactly what this attempt sends. */
  ensureFor(attempt: Attempt): void;
  /** Drops the run that stands, because this field's value changed or for no one field's sake. */
  cancel(changed?: Field): void;
  /** Fields came, went or were disabled: the values have to be gathered anew. */
  reshape(): void;
}

export interface Payload {
  isSent(field: Field): boolean;
  /** The text that is judged and sent for a field. */
  textOf(field: Field): RawValue;
  /** The app's own value behind that text, where there is one. */
  heldBy(field: Field): [value: unknown] | undefined;
  /** What a POST would carry for a lone checkbox or a file input, whose text does not say. */
  postedBy(field: Field): (string | File)[] | undefined;
  /** The names and texts that a submit carries, or that these fields add to it. */
  entries(from?: Pick<Attempt, 'button' | 'extras'>, fields?: Field[]): Named<RawValue>[];
  /** Nests entries, with `[]` for a list with no rows. */
  nest(entries: Named[]): Record<string, unknown>;
  /** The same, with the app's own value for a name that has no control. */
  toData(entries: Named<RawValue>[]): Record<string, unknown>;
  /** What an adapter may ask about the entries. */
  readonly context: AdapterContext;
}

/**
 * A debounced rule that is due waits its time, or runs now. `quiet` does not start it, and leaves
 * out the resolver's answer, so that the result holds until the field itself changes. `known`
 * starts no rule at all.
 */
export type Haste = 'debounce' | 'now' | 'quiet' | 'known';

export interface Display {
  readonly record: VersionedRecord<FieldError<RawValue, unknown>>;
  /** The failures that show. */
  readonly failures: ReadonlyMap<Field, Failure>;
  /** The fields whose verdict waits for an answer. */
  readonly waiting: ReadonlySet<Field>;
  /** The fields whose rule threw. */
  readonly crashed: ReadonlySet<Field>;
  readonly touched: ReadonlySet<Field>;
  isWaiting(): boolean;
  /** Takes in an event on a field. What it returns decides what shows, once the event has ended. */
  hear(field: Field, type: FieldEvent, isEdit: boolean, control?: Control): () => void;
  /** Takes in an edit, which ends an error from outside. */
  edit(field: Field, cause: Cause | undefined): void;
  /** Queues a field whose verdict may have changed, if it shows one or has been validated. */
  outdate(field: Field, mayRaise?: boolean): void;
  /** Queues a run of the resolver, if its answer could change what shows. */
  outdateSchema(mayRaise?: boolean): void;
  /** Judges what is queued. */
  judgeQueued(): void;
  /** Validates a field now, and returns the failure that is known so far. */
  validate(field: Field): Failure | undefined;
  /** Shows an error from outside, or with no message, takes one away. */
  impose(field: Field, message?: unknown): void;
  /** Writes the built-in messages that show anew, running nothing. */
  reword(): void;
  /** Has a row's group, which is known only by its number, take its state from its fields. */
  inherit(group: Field, members: Field[]): void;
  /** Makes a field as if it had never been validated, or with `wholly`, even touched. */
  clear(field: Field, wholly?: boolean): void;
  /** Notes a submit, after which errors with no control show too, or a reset. */
  restart(isSubmitted?: boolean): void;
  /** Takes a field's entry from under its name. What it returns puts it under the new one. */
  vacate(field: Field): (() => void) | undefined;
}

export interface Input {
  /** When the person last pressed a key or a button, by the form's clock. */
  readonly pressedAt: number;
  onPress(): void;
  /** Takes in an event before the page's listeners do. What it returns judges it, after them. */
  onEvent(field: Field, type: FieldEvent, control?: Control): () => void;
  /** Reads a field whose value may have changed with no event. */
  notice(field: Field | undefined): void;
  /** Forgets the events under way, and takes the next blur of this field for nobody's doing. */
  restart(focused?: Field): void;
}

export interface Settle {
  /** Goes up when the constraints of an enabled field change, or a field starts or stops counting. */
  readonly revision: number;
  /** Drops a field's rule run, and has it judged again unless an event will see to that. */
  outdate(field: Field, cause?: Cause): void;
  /** Drops every answer that rested on a field's value. */
  spread(field: Field, cause?: Cause, keepsRun?: boolean): void;
  /** Asks for a scan at the next safe point. */
  expectScan(): void;
  /** Takes in a batch of mutations, by default those that are pending. */
  absorb(mutations?: Mutations<Field>): void;
  /** Takes in a change to a field's constraints or options, or to whether it is disabled. */
  reconstrain(field: Field, mayCount?: boolean): void;
  /** Has the fields count again that were disabled for a check, by the press that submits. */
  unlock(): void;
  /** Takes in the events and mutations that are pending. Costs only what changed. */
  catchUp(): void;
  /** Reads the whole form afresh. */
  refresh(): void;
  /** Runs work now, or if rows have yet to be rendered, once they are. */
  whenRendered(work: () => void): void;
  /** Judges what is queued, and tells the listeners: of what changed, or with `always`, anyway. */
  update(always?: boolean): void;
  /** Updates, and returns only once the page shows the new state. */
  commit(): void;
  /**
   * Validates the fields at or beneath these keys, or the whole form. Where that takes an answer
   * that has not come, gives a promise instead: ask again when it resolves.
   */
  verify(keys?: string[], silent?: boolean): boolean | Promise<void>;
  isWaiting(): boolean;
}

export interface Submit {
  readonly phase: Phase;
  readonly attempt: Attempt | undefined;
  /** The newest attempt. */
  readonly newest: Attempt | undefined;
  /** The newest attempt that was sent. */
  readonly last: Attempt | undefined;
  readonly count: number;
  /** When an attempt last succeeded, by the form's clock, unless another has begun since. */
  readonly succeededAt: number;
  /** Whether an attempt has begun and has yet to be sent or refused. */
  isUndecided(): boolean;
  /** Handles a `submit` event on the form, before any of the page's listeners. */
  onSubmit(event: SubmitEvent): void;
  /**
   * Judges an attempt that has no event, showing nothing, and if it passes, calls the handler: at
   * once, or when its `turn` has come. A promise says to ask again, as a replay, when it resolves.
   */
  sendQuietly(
    attempt: Attempt,
    isReplay: boolean,
    turn?: Promise<unknown>,
  ): boolean | Promise<void>;
  /** Takes in the answer to an attempt: a refusal, or with none, a success. */
  answer(attempt: Attempt | undefined, refusal?: Refusal): void;
  /** Takes in a failure. One that answers no attempt stands against the last. */
  retract(refusal: Refusal, attempt?: Attempt): void;
  /** Calls off a submit that is being held, or with `wholly`, any that is under way. */
  cancel(wholly?: boolean): void;
  /** Takes in a reset. */
  restart(): void;
  /** Drops the answer of a handler that is still at work for a form that has been replaced. */
  abandon(): void;
}

export interface Reset {
  /** When the form was last reset or detached, by its clock. */
  readonly at: number;
  /** When somebody last asked for a reset. */
  readonly askedAt: number;
  /** Resets the form and its state, sparing the fields that were edited after `since`. */
  run(since?: number): void;
  /** Clears what is left of the state of a form that has been detached. */
  forget(): void;
  /** Whether a `reset` event is being dispatched, to which widgets may answer. */
  isAnnouncing(): boolean;
  /** Handles a `reset` event on the form. */
  onReset(event: Event): void;
}

export interface Attachment {
  readonly element: HTMLFormElement | undefined;
  readonly events: Events | undefined;
  /** The mutations that have not been handed over yet. */
  take(): Mutations<Field> | undefined;
  attach(element: HTMLFormElement): void;
  detach(): void;
}

export interface Store {
  /** Goes up with every change. */
  readonly version: number;
  /** Each member is worked out when it is read, and so is always current. */
  readonly live: AnyState;
  /** Records a change: to the field with this key, or to the form as a whole. */
  touch(key?: string): void;
  subscribe(listener: () => void, name?: string): () => void;
  /** Tells the listeners of what has changed since they were last told. */
  publish(): void;
  statusOf(key: string): FieldStatus<RawValue, unknown>;
}

export interface Sources {
  readonly page: Source;
  readonly memory: Source;
}
