// Everything that the app talks to. It keeps the journal, and answers when a step says so.
import { type Form, isSuccess, type Outcome, type Props, textOf, type Values } from '../case';
import type { Entry, Payload, Sent } from '../journal';
import type { Policy } from '../policy';
import { readShown } from './screen';

/** What a check or a handler throws on purpose. */
export const outage = new Error('The server is down');

interface Request {
  attempt: number;
  sent: Sent;
  reply(outcome: Outcome): void;
}

export class Backend {
  entries: Entry[] = [];
  checks: { pass(): void; fail(): void }[] = [];
  requests: Request[] = [];
  /** How the next submit is answered. */
  nextAnswer: Outcome | 'late' = 'late';
  /** What the next click on a controlled field's own button sets its state to. */
  nextState = '';
  /** Set by the app. */
  app = {} as {
    render(props: Props): void;
    policy: Policy;
    reset(): void;
    setValue(name: string, value: unknown): void;
    setResult(result: object): void;
  };
  private attempts = 0;
  private lastItem = 100;

  constructor(
    readonly form: Form,
    public props: Props,
  ) {}

  setProps(change: Partial<Props>) {
    this.entries.push({ type: 'props', change });
    this.props = { ...this.props, ...change };
    this.app.render(this.props);
  }

  ask<T>(verdict: T): Promise<T> {
    if (!this.form.checksWait) return Promise.resolve(verdict);
    return new Promise((resolve, reject) => {
      this.checks.push({ pass: () => resolve(verdict), fail: () => reject(outage) });
    });
  }

  /** Notes that a submit has reached the app's code. */
  note({ banned, isStrict }: Policy, payloads: Partial<Sent>): Sent {
    const sent: Sent = {
      type: 'sent',
      shown: readShown(),
      policy: { banned, isStrict },
      ...payloads,
    };
    this.entries.push(sent);
    return sent;
  }

  /** Gives what `reply` makes of the outcome: at once, or as a promise if the answer is late. */
  request<T>(sent: Sent, reply: (outcome: Outcome) => T): T | Promise<T> {
    const attempt = this.attempts++;
    const { nextAnswer } = this;
    // Nothing in a router's result says which submit it answers, so they have to come in order.
    const isQueued = this.form.path === 'router' && this.requests.length > 0;
    if (nextAnswer !== 'late' && !isQueued) {
      this.conclude(attempt, sent, nextAnswer);
      return reply(nextAnswer);
    }
    return new Promise<Outcome>((resolve) => {
      this.requests.push({ attempt, sent, reply: resolve });
    }).then(reply);
  }

  answer(index: number, outcome: Outcome) {
    const [{ attempt, sent, reply }] = this.requests.splice(index, 1);
    this.conclude(attempt, sent, outcome);
    reply(outcome);
  }

  private conclude(attempt: number, sent: Sent, outcome: Outcome) {
    if (outcome === 'saved') this.setProps({ defaults: this.saved(sent) });
    const isOwn = isSuccess(outcome) || outcome === 'fieldError' || this.form.path === 'handler';
    this.entries.push({ type: 'answered', attempt, outcome: isOwn ? outcome : 'formError' });
  }

  private saved({ shown, data, formData }: Sent): Values {
    const isRecord = this.form.memory === 'record';
    const values: Values = { ...(isRecord && { id: 1 }), ...this.props.defaults };
    for (const field of this.form.fields) {
      const text = textOf(field, (data ?? formData)?.[field.name]);
      values[field.name] = field.kind === 'box' ? text === 'true' : text || (isRecord ? null : '');
    }
    if (shown && this.form.list !== 'absent') {
      values.rows = shown.rows.map(({ item, ...row }) => ({ id: item ?? ++this.lastItem, ...row }));
    }
    return values;
  }
}

/** A name that is there twice gives a list, which no field of these forms should. */
export function fromFormData(formData: FormData): Payload {
  const entries = [...formData.keys()].map((name) => [name, formData.getAll(name)] as const);
  return Object.fromEntries(entries.map(([name, all]) => [name, all.length > 1 ? all : all[0]]));
}

export function flatten(value: unknown, path = '', flat: Payload = {}): Payload {
  if (value instanceof Date) flat[path] = { date: value.toISOString() };
  else if (!value || typeof value !== 'object') flat[path] = value;
  else
    for (const key of Object.keys(value)) flatten(value[key], path ? `${path}.${key}` : key, flat);
  return flat;
}
