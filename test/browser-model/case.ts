// What one run is made of: a form, and the steps that are played on it. All of it is plain JSON.

export const paths = ['handler', 'onSubmit', 'action', 'actionResult', 'router', 'post'] as const;
export type Path = (typeof paths)[number];

/** What a run may draw from, beside the forms that every run has. */
export const features = ['record', 'keepValues', 'namedWidgets', 'useControl', 'lite'] as const;
export type Feature = (typeof features)[number];

export interface Field {
  name: string;
  kind: 'text' | 'textarea' | 'select' | 'radios' | 'box';
  /** The last two are widgets: over a concealed control with a name, or through `useControl`. */
  wiring: 'plain' | 'controlled' | 'named' | 'hook';
  /** See policy.ts. */
  check: 'none' | 'requiredAttribute' | 'pattern' | 'requiredRule' | 'rule' | 'asyncRule';
  /** On the page only while `isOpen`. */
  isConditional: boolean;
  /** Disabled while `isLocked`. */
  isLockable: boolean;
}

export interface Form {
  path: Path;
  fields: Field[];
  /** The check of each row's title, if the form has a list. */
  list: 'absent' | 'none' | 'rule' | 'asyncRule';
  judge: 'rules' | 'resolver' | 'asyncResolver' | 'schema';
  /** With `record`, the defaults are given as one. */
  memory: 'none' | 'keepValues' | 'record';
  /** Whether an async check waits for a step to answer it. */
  checksWait: boolean;
  hasDeps: boolean;
  eventType: 'input' | 'blur' | 'change' | 'submit';
  keepsText: boolean;
  whileSaving: 'open' | 'disabled' | 'spinner';
  configInRef: boolean;
  readsIsValid: boolean;
  strictMode: boolean;
  isLite: boolean;
}

export interface Item {
  id: number;
  title: string;
  role: string;
}

/** Nested values, as the app holds them. */
export type Values = Record<string, unknown> & {
  rows?: Item[];
  /** These two are a record's, and have no control. The app makes a `Date` of `at`. */
  id?: number;
  meta?: { at: string; note: null; ratio: number };
};

/** Values for whichever fields the form turns out to have: see `valuesOf`. */
export interface Draw {
  id: number;
  picks: number[];
  rows: Item[];
}

export interface Props {
  defaults: Values | null;
  /** The letter that rules refuse. */
  banned: string;
  /** Whether required fields are required. */
  isStrict: boolean;
  isOpen: boolean;
  isLocked: boolean;
}

/** `saved` is a success that also puts what was sent into the defaults. */
export const successes = ['ok', 'saved'] as const;
export const failures = ['fieldError', 'formError', 'error', 'notOk', 'throws'] as const;
export type Outcome = (typeof successes)[number] | (typeof failures)[number];

export const isSuccess = (outcome: Outcome) => outcome === 'ok' || outcome === 'saved';

/** An index counts round whatever is there at the time. A step with nothing to act on is skipped. */
export type Step =
  | { do: 'edit'; at: number; pick: number; by: 'typing' | 'retyping' | 'state' | 'setValue' }
  | { do: 'row'; at: number; button: 'down' | 'remove' | 'insert' | 'append' }
  | {
      do: 'submit';
      by: 'click' | 'doubleClick' | 'enter' | 'heldEnter' | 'publish';
      answer: Outcome | 'late';
    }
  | { do: 'answer'; at: number; outcome: Outcome }
  | { do: 'check'; which: 'all' | 'oldest' | 'newest' | 'throws' }
  | { do: 'defaults'; draw: Draw | null }
  | { do: 'toggle'; prop: 'banned' | 'isStrict' | 'isOpen' | 'isLocked' }
  | { do: 'reset'; by: 'button' | 'method' }
  | { do: 'strayResult' };

export interface Case {
  form: Form;
  start: { draw: Draw | null; isStrict: boolean; isOpen: boolean };
  steps: Step[];
}

export const options = ['p', 'q', 'x'];

export const isText = ({ kind }: Pick<Field, 'kind'>) => kind === 'text' || kind === 'textarea';
export const isWidget = ({ wiring }: Field) => wiring === 'named' || wiring === 'hook';
export const blankOf = ({ kind }: Pick<Field, 'kind'>) => (kind === 'box' ? 'false' : '');

export const keepsValues = ({ memory }: Form) => memory !== 'none';

/** A value that no select has an option for. */
const unlisted = 'z';

/** What a control shows for a text, which a record may hold more finely than the control can. */
export function shownAs({ kind }: Pick<Field, 'kind'>, text: string): string {
  if (kind === 'select' && text === unlisted) return '';
  return kind === 'text' ? text.replaceAll('\n', '') : text;
}

/** The text of a value in the defaults, the data or a FormData. */
export function textOf(field: Pick<Field, 'kind'>, value: unknown): string {
  if (field.kind === 'box' && value === 'on') return 'true';
  return String(value ?? '') || blankOf(field);
}

function choicesOf({ kind, wiring }: Field, { memory, judge, path }: Form): unknown[] {
  if (kind === 'box') return [true, false, true, false];
  const isRecord = memory === 'record';
  const choices = [...(isText({ kind }) ? ['old', 'new', 'fox'] : options), isRecord ? null : ''];
  if (!isRecord || wiring !== 'plain') return choices;
  if (kind === 'select') choices[1] = unlisted;
  if (kind === 'text' && judge === 'schema' && path === 'handler') choices[1] = 'two\nlines';
  return choices;
}

/** The defaults that a draw stands for in this form. */
export function valuesOf(form: Form, draw: Draw | null): Values | null {
  if (!draw) return null;
  const values: Values = form.list === 'absent' ? {} : { rows: draw.rows };
  for (const [index, field] of form.fields.entries()) {
    const value = choicesOf(field, form)[draw.picks[index]];
    if (value !== undefined) values[field.name] = value;
  }
  if (form.memory !== 'record') return values;
  const meta = { at: `2026-03-0${draw.id}T05:06:07.089Z`, note: null, ratio: draw.id / 3 };
  return { id: draw.id, meta, ...values };
}
