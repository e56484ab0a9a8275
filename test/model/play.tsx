// Plays steps against the page, tells the model of each, and runs the checks after each.
import { act, fireEvent, render } from '@testing-library/react';
import { assert, vi } from 'vitest';
import * as checks from './checks';
import { Model } from './model';
import { type Field, readFields, titlesOf } from './oracle';
import { type Host, Page, type PageProps } from './page';
import { type Outcome, records, type Setup, type Step } from './steps';

/** The failure of a request or a handler that a step asked for. */
const outage = new Error('The server is down');

export const plainSetup: Setup = {
  mode: 'rules',
  slowResolver: false,
  eventType: 'input',
  userEventType: undefined,
  showErrors: 'all',
  debounce: 0,
  minPassword: 2,
  resetOnSubmit: true,
  record: 'ann',
  configIn: 'hook',
  reader: 'owner',
  readsIsValid: false,
  handlerIn: 'config',
};

/** How often the rarer things happened, so that a test can tell that it was not idle. */
export const tally = { steps: 0, delivered: 0, refused: 0, spared: 0, outOfOrder: 0 };

/** The nearest that a checkbox, a radio group or a select can come to this text. */
function nearest({ controls: [{ type }], value }: Field, text: string): string {
  if (type === 'checkbox') return String(value !== 'true');
  if (type === 'radio') return value === 'a' ? 'b' : 'a';
  if (type === 'select-one') return text.trim() || !value ? (value === 'a' ? 'b' : 'a') : '';
  return text;
}

class Player {
  model: Model;
  props: PageProps;
  view: ReturnType<typeof render>;
  requests: ((crash?: boolean) => void)[] = [];
  /** Thrown by checks inside the app's handlers, where the library would catch it. */
  violations: unknown[] = [];
  plan: { outcome: Outcome; slow?: boolean } = { outcome: 'succeed' };
  finishHandler: (() => void) | undefined;
  /** The controls that owe a `change` event when they are left. */
  typedIn = new Set<Element>();

  host = {
    ask: (answer) =>
      new Promise((resolve, reject) => {
        this.requests.push((crash) => (crash ? reject(outage) : resolve(answer)));
      }),
    onSubmit: (data) => this.deliver(data),
    onInvalid: () => {
      tally.refused++;
      this.closeSubmit((fields) => checks.checkRefusal(fields, this.model));
    },
  } as Host;

  constructor({ record, configIn, reader, readsIsValid, handlerIn, ...options }: Setup) {
    this.model = new Model(options);
    this.props = {
      host: this.host,
      wiring: { configIn, reader, readsIsValid, handlerIn },
      options,
      defaults: records[record],
      disabled: new Set(),
      hasNote: true,
    };
    this.view = render(<Page {...this.props} />);
  }

  get form() {
    return this.view.container.firstElementChild as HTMLFormElement;
  }

  rerender(changes: Partial<PageProps>) {
    this.props = { ...this.props, ...changes };
    this.model.options = this.props.options;
    this.view.rerender(<Page {...this.props} />);
  }

  record(check: () => void) {
    try {
      check();
    } catch (error) {
      this.violations.push(error);
    }
  }

  closeSubmit(check: (fields: Field[]) => void) {
    const fields = readFields(this.form);
    this.record(() => check(this.model.asSubmitted(fields)));
    this.model.closeSubmit(fields);
    return fields;
  }

  deliver(data: unknown) {
    const { model } = this;
    const { outcome, slow } = data ? this.plan : { outcome: 'succeed', slow: false };
    const fields = this.closeSubmit((found) => checks.checkDelivery(found, model, data));
    const blamed = titlesOf(fields)[0] ?? fields[0];
    const handling: Model['handling'] = { edited: new Set() };
    model.handling = handling;
    tally.delivered++;

    const finish = () => {
      model.handling = this.finishHandler = undefined;
      if (outcome === 'throw') throw outage;
      if (outcome === 'refuse') {
        if (!handling.wasReset) model.serverErrors.add(blamed.id);
        return { errors: { [blamed.name]: 'refused by the server' } };
      }
      if (!model.options.resetOnSubmit) return;
      if (handling.edited.size) tally.spared++;
      model.reset(handling.edited);
    };
    if (!slow) return finish();
    return new Promise<void>((resolve) => {
      this.finishHandler = resolve;
    }).then(finish);
  }

  submit(plan: Player['plan']) {
    if (!this.model.isSubmitOpen && !this.model.handling) {
      this.plan = plan;
      this.model.openSubmit(readFields(this.form));
      this.model.validateAll(readFields(this.form));
    }
    fireEvent.click(this.form.querySelector('[type=submit]') as Element);
  }

  /** Silent, so that it must leave every error as it is. */
  validate() {
    const { model } = this;
    const { resets } = model;
    act(() => {
      this.host.form.validate(undefined, { silent: true }).then((passed) => {
        if (model.resets > resets) return;
        this.record(() => checks.checkValidate(readFields(this.form), model, passed));
      });
    });
  }

  edit(field: Field, text: string, fields: Field[]) {
    const [control] = field.controls;
    const value = nearest(field, text);
    const isText = /^(text|password)/.test(control.type);
    if (value === field.value) return;
    this.model.edit(field, value);
    this.model.event(field, isText ? ['input'] : ['input', 'change'], fields);
    if (/checkbox|radio/.test(control.type)) {
      fireEvent.click(field.controls.find((one) => one.value === value) ?? control);
      return;
    }
    fireEvent.input(control, { target: { value } });
    if (isText) this.typedIn.add(control);
    else fireEvent.change(control);
  }

  leave(field: Field, fields: Field[]) {
    const [control] = field.controls;
    // A browser fires no `change` for text that a reset has taken away.
    const hasChanged = this.typedIn.delete(control) && this.model.entered.has(field.id);
    this.model.event(field, hasChanged ? ['change', 'blur'] : ['blur'], fields);
    if (hasChanged) fireEvent.change(control);
    fireEvent.blur(control);
  }

  changeRows(step: Step, fields: Field[]) {
    const keysOf = (found: Field[]) => titlesOf(found).map(({ row }) => row?.dataset.row);
    const before = keysOf(fields);
    const expected: (string | undefined)[] = [...before];
    const { length } = before;
    const { list } = this.host;
    if (step.do === 'insert') {
      const at = step.at % (length + 1);
      const job = step.title === undefined ? undefined : { title: step.title };
      expected.splice(at, 0, 'new');
      act(() => (at === length ? list.append(job) : list.insert(at, job)));
    } else if (step.do === 'remove' && length) {
      const [key] = expected.splice(step.at % length, 1);
      this.model.forget(`${key}.title`, `${key}.kind`);
      act(() => list.remove(step.at % length));
    } else if (step.do === 'move' && length) {
      expected.splice(step.to % length, 0, ...expected.splice(step.from % length, 1));
      act(() => list.move(step.from % length, step.to % length));
    } else return;
    this.model.editRows();
    const after = keysOf(readFields(this.form)).map((key) => (before.includes(key) ? key : 'new'));
    assert.deepEqual(after, expected, 'text: the order of the rows');
  }

  actOnField(step: Extract<Step, { field: string }>, fields: Field[]) {
    const { model } = this;
    const field = fields.find(({ name }) => name === step.field);
    if (!field) return;
    if (step.do === 'toggleDisabled') {
      const disabled = new Set(this.props.disabled);
      if (!disabled.delete(field.id)) disabled.add(field.id);
      model.owed.delete(field.id);
      this.rerender({ disabled });
    } else if (step.do === 'setValue') {
      const value = nearest(field, step.text);
      model.edit(field, value);
      act(() => this.host.form.setValue(field.name, value));
    } else if (field.disabled) return;
    else if (step.do === 'leave') this.leave(field, fields);
    else if (step.do === 'edit') this.edit(field, step.text, fields);
    else if (step.do === 'fillAndSubmit' && !model.isSubmitOpen && !model.handling) {
      // As a password manager may: no event says that the value changed.
      if (step.text !== field.value) model.edit(field, step.text);
      field.controls[0].value = step.text;
      this.submit({ outcome: 'succeed' });
    }
  }

  perform(step: Step) {
    const { model, props, requests } = this;
    const fields = readFields(this.form);
    if ('field' in step) return this.actOnField(step, fields);
    switch (step.do) {
      case 'toggleNote':
        model.forget('note');
        return this.rerender({ hasNote: !props.hasNote });
      case 'render':
        return this.rerender({});
      case 'defaults':
        return this.rerender({ defaults: records[step.record] });
      case 'configure':
        if (step.options.mode) model.owed.delete('jobs');
        return this.rerender({ options: { ...props.options, ...step.options } });
      case 'answer': {
        if (!requests.length) return;
        const index = step.which % requests.length;
        if (index) tally.outOfOrder++;
        model.hasCrashed ||= !!step.crash;
        return requests.splice(index, 1)[0](step.crash);
      }
      case 'submit':
        return this.submit(step);
      case 'validate':
        return this.validate();
      case 'finishHandler':
        return this.finishHandler?.();
      case 'reset':
        model.reset();
        if (step.by === 'method') return void act(() => this.host.form.reset());
        return void fireEvent.click(this.form.querySelector('[type=reset]') as Element);
      default:
        return this.changeRows(step, fields);
    }
  }

  /** Lets promises and timers run, and React render between them. */
  async pass(ms: number) {
    await act(async () => {});
    await act(() => vi.advanceTimersByTimeAsync(ms));
    if (this.model.isSubmitOpen) this.model.validateAll(readFields(this.form));
  }

  get isSettled() {
    return !this.requests.length && !vi.getTimerCount();
  }

  /** Answers the newest request first, so that every stale answer comes last. */
  async settle() {
    for (let round = 0; !this.isSettled; round++) {
      assert(round < 20, 'state: the form never stops asking');
      for (const answer of this.requests.splice(0).reverse()) answer();
      await this.pass(100);
    }
  }

  check() {
    const { model, props, host } = this;
    if (this.violations.length) throw this.violations[0];
    const fields = readFields(this.form);
    model.noteEnabled(fields);
    checks.checkText(fields, model, props.defaults);
    checks.checkState(fields, model, host.state, props.defaults);
    if (this.isSettled) checks.checkSettled(fields, model, host.state);
  }
}

/** Throws at the first step after which a check fails. Ends by letting everything finish. */
export async function play(setup: Partial<Setup>, steps: Step[]) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const player = new Player({ ...plainSetup, ...setup });
  const ending: Step[] = [{ do: 'settle' }, { do: 'finishHandler' }, { do: 'settle' }];
  try {
    for (const step of [{ do: 'wait', ms: 1 } as const, ...steps, ...ending]) {
      tally.steps++;
      if (step.do === 'settle') await player.settle();
      else if (step.do !== 'wait') player.perform(step);
      await player.pass(step.do === 'wait' ? step.ms : 1);
      player.check();
      const unexpected = logged.mock.calls.filter(([error]) => error !== outage);
      assert(!unexpected.length, `console.error: ${unexpected[0]}`);
    }
  } finally {
    player.view.unmount();
    player.view.container.remove();
    logged.mockRestore();
    vi.useRealTimers();
  }
}
