// What one run is made of: a form, and the steps that are played on it. All of it is plain JSON.

export const paths = ['handler', 'onSubmit', 'action', 'actionResult', 'router', 'post'] as const;
export type Path = (typeof paths)[number];

export interface Field {
  name: string;
  kind: 'text' | 'textarea' | 'select' | 'radios' | 'box';
  wiring: 'plain' | 'controlled';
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
  judge: 'rules' | 'resolver' | 'asyncResolver';
  /** Whether an async check waits for a step to answer it. */
  checksWait: boolean;
  hasDeps: boolean;
  eventType: 'input' | 'blur' | 'change' | 'submit';
  keepsText: boolean;
  whileSaving: 'open' | 'disabled' | 'spinner';
  configInRef: boolean;
  readsIsValid: boolean;
  strictMode: boolean;
}

export interface Item {
  id: number;
  title: string;
  role: string;
}

/** Nested values, as the app holds them. */
export type Values = Record<string, unknown> & { rows?: Item[] };

/** Values for whichever fields the form turns out to have: see `valuesOf`. */
export interface Draw {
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
export const blankOf = ({ kind }: Pick<Field, 'kind'>) => (kind === 'box' ? 'false' : '');

/** The defaults that a draw stands for in this form. */
export function valuesOf(form: Form, draw: Draw | null): Values | null {
  if (!draw) return null;
  const values: Values = form.list === 'absent' ? {} : { rows: draw.rows };
  for (const [index, field] of form.fields.entries()) {
    const pick = draw.picks[index] ?? 0;
    const texts = isText(field) ? ['old', 'new', 'fox', ''] : ['p', 'q', 'x', ''];
    const value = field.kind === 'box' ? [true, false, true, false][pick] : texts[pick];
    if (value !== undefined) values[field.name] = value;
  }
  return values;
}
