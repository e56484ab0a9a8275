// The set-ups and the steps that fast-check draws from. All are plain data, so a shrunk failure
// can be pasted into regressions.dom.test.tsx as it is printed.
import fc from 'fast-check';

type EventType = 'input' | 'blur' | 'change' | 'submit';

/** The part of the config that may change at any time. */
export interface Options {
  mode: 'rules' | 'resolver' | 'combine';
  slowResolver: boolean;
  eventType: EventType;
  /** Overrides `eventType` for `user`, through its entry. */
  userEventType: EventType | undefined;
  showErrors: 'all' | 'touched';
  debounce: number;
  minPassword: number;
  resetOnSubmit: boolean;
}

/** How the app is written. */
export interface Wiring {
  configIn: 'hook' | 'ref';
  /** A child that reads the state leaves the form's owner unrendered, which hides fewer faults. */
  reader: 'owner' | 'child';
  /** Reading `isValid` runs rules that would otherwise wait for their event. */
  readsIsValid: boolean;
  handlerIn: 'config' | 'form';
}

export interface Job {
  id?: number;
  title?: string;
  kind?: string;
}

export type Defaults = { jobs?: Job[] } & Record<string, unknown>;

const valid = { user: 'ann', password: 'abc', confirm: 'abc', terms: true, plan: 'a', land: 'a' };
const cook = { id: 1, title: 'cook', kind: 'a' };
const pilot = { id: 2, title: 'pilot', kind: 'b' };

/** Mostly valid, or else hardly any random submit would pass. */
export const records = {
  ann: { ...valid, nick: 'an', jobs: [cook, pilot] },
  bob: { ...valid, user: 'bob', code: 'b1', note: 'hi', plan: 'b', jobs: [pilot, cook] },
  cat: {
    ...valid,
    user: 'cat',
    nick: 'kit',
    land: 'b',
    jobs: [
      { id: 3, title: 'ab', kind: 'b' },
      { ...cook, title: 'chef', kind: 'b' },
    ],
  },
  bad: { ...valid, user: 'max', code: 'x', nick: '!', confirm: 'a', terms: false, jobs: [cook] },
  none: undefined,
} satisfies Record<string, Defaults | undefined>;

export interface Setup extends Options, Wiring {
  record: keyof typeof records;
}

export type Outcome = 'succeed' | 'throw' | 'refuse';

/** A step that names something absent or disabled does nothing. Row numbers wrap around. */
export type Step =
  | { do: 'edit' | 'setValue'; field: string; text: string }
  | { do: 'leave' | 'toggleDisabled'; field: string }
  | { do: 'toggleNote' | 'render' | 'settle' | 'finishHandler' | 'validate' }
  | { do: 'insert'; at: number; title: string | undefined }
  | { do: 'remove'; at: number }
  | { do: 'move'; from: number; to: number }
  | { do: 'defaults'; record: keyof typeof records }
  | { do: 'configure'; options: Partial<Options> }
  | { do: 'answer'; which: number; crash?: boolean }
  | { do: 'wait'; ms: number }
  | { do: 'submit'; outcome: Outcome; slow?: boolean }
  | { do: 'fillAndSubmit'; field: string; text: string }
  | { do: 'reset'; by: 'method' | 'button' };

const oneOf = fc.constantFrom;
const eventType = oneOf<EventType>('input', 'blur', 'change', 'submit');
const options = {
  mode: oneOf('rules', 'resolver', 'combine'),
  slowResolver: fc.boolean(),
  eventType,
  userEventType: fc.option(eventType, { nil: undefined, freq: 2 }),
  showErrors: oneOf('all', 'touched'),
  debounce: oneOf(0, 50),
  minPassword: oneOf(2, 4),
  resetOnSubmit: oneOf(true, true, false),
};
const plain = { noNullPrototype: true };
const record = oneOf('ann', 'bob', 'cat', 'bad', 'none');

export const setups = fc.record(
  {
    ...options,
    minPassword: fc.constant(2),
    record: oneOf('ann', 'ann', 'bob', 'cat', 'bad', 'none'),
    configIn: oneOf('hook', 'ref'),
    reader: oneOf('owner', 'child'),
    readsIsValid: fc.boolean(),
    handlerIn: oneOf('config', 'config', 'form'),
  },
  plain,
) as fc.Arbitrary<Setup>;

const texts = ['user', 'code', 'password', 'confirm', 'note', 'jobs.0.title', 'jobs.1.title'];
const switchable = [...texts, 'nick', 'terms', 'plan', 'land', 'jobs.2.title'];
const field = oneOf(...switchable, 'user', 'code', 'jobs.0.kind', 'jobs.1.kind');
const text = oneOf('abc', 'abc', 'ab', 'abcd', 'new', 'cook', 'x', '', ' ', 'a!');
const index = fc.nat(3);
const outcome = oneOf('succeed', 'succeed', 'throw', 'refuse');

function step(weight: number, name: Step['do'], details = {}) {
  return { weight, arbitrary: fc.record({ do: fc.constant(name), ...details }, plain) };
}

const anyStep = fc.oneof(
  step(12, 'edit', { field, text }),
  step(4, 'leave', { field }),
  step(3, 'setValue', { field, text }),
  step(2, 'toggleDisabled', { field: oneOf(...switchable) }),
  step(1, 'toggleNote'),
  step(1, 'render'),
  step(2, 'insert', { at: index, title: oneOf('new', 'ab', 'x', undefined) }),
  step(2, 'remove', { at: index }),
  step(2, 'move', { from: index, to: index }),
  step(3, 'defaults', { record }),
  step(3, 'configure', {
    options: fc.oneof(
      ...Object.entries(options).map(([key, value]) => fc.record({ [key]: value }, plain)),
    ),
  }),
  step(6, 'answer', { which: fc.nat(5) }),
  step(1, 'answer', { which: fc.nat(5), crash: fc.constant(true) }),
  step(3, 'wait', { ms: oneOf(30, 100) }),
  step(6, 'settle'),
  step(6, 'submit', { outcome, slow: fc.boolean() }),
  step(1, 'validate'),
  step(1, 'fillAndSubmit', { field: oneOf(...texts), text }),
  step(3, 'finishHandler'),
  step(2, 'reset', { by: oneOf('method', 'button') }),
) as fc.Arbitrary<Step>;

const some = fc.array(anyStep, { minLength: 1, maxLength: 3 });
const asking = oneOf('user', 'code', 'jobs.0.title');
const edit = (name: string, typed: string) => ({ do: 'edit', field: name, text: typed });

/** Races that single steps would hardly ever line up by chance. */
const race = fc.oneof(
  // Something happens while the app's handler runs.
  fc
    .tuple(outcome, some)
    .map(([ending, during]) => [
      { do: 'submit', outcome: ending, slow: true },
      { do: 'settle' },
      ...during,
      { do: 'finishHandler' },
    ]),
  // Something happens while a submit waits for its checks.
  fc
    .tuple(outcome, some)
    .map(([ending, during]) => [{ do: 'submit', outcome: ending }, ...during, { do: 'settle' }]),
  // A field changes after a rule that reads it has passed.
  fc
    .tuple(text, some)
    .map(([typed, after]) => [
      edit('password', 'secret'),
      edit('confirm', 'secret'),
      { do: 'leave', field: 'confirm' },
      edit('password', typed),
      ...after,
    ]),
  // Two checks of one field overlap, and disagree.
  fc
    .tuple(asking, oneOf(['ax', 'ab'], ['ab', 'ax']), some)
    .map(([name, typed, during]) => [
      ...typed.flatMap((one) => [
        edit(name, one),
        { do: 'leave', field: name },
        { do: 'wait', ms: 100 },
      ]),
      ...during,
      { do: 'settle' },
    ]),
) as fc.Arbitrary<Step[]>;

export const sequences = fc
  .array(
    fc.oneof({ weight: 5, arbitrary: anyStep.map((one) => [one]) }, { weight: 1, arbitrary: race }),
    { maxLength: 20, size: 'max' },
  )
  .map((parts) => parts.flat());
