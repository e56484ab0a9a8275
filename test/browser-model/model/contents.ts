// What the whole form may hold: its fields and its list, on one clock.
import { type Field, type Form, keepsValues, type Props, textOf } from '../case';
import type { Shown } from '../journal';
import { type Duty, Fault, quote } from './fault';
import { FieldModel, type SentField } from './field';
import { ListModel, type SentList } from './list';

export interface SentContents {
  at: number;
  fields: SentField[];
  list: SentList;
  /** Until its record comes, a form is a blank one, which a success clears. */
  hadRecord: boolean;
}

export class Contents {
  readonly fields: FieldModel[];
  readonly list: ListModel;
  /** Every set of props so far. */
  readonly history: Props[];
  private clock = 0;
  /** When another record came. The answers to earlier attempts are not about this one. */
  private restartedAt = 0;

  constructor(
    private form: Form,
    public props: Props,
  ) {
    this.history = [props];
    this.fields = form.fields.map((field) => new FieldModel(field, this.defaultOf(field)));
    this.list = new ListModel(props.defaults?.rows ?? []);
  }

  tick(): number {
    return ++this.clock;
  }

  get isDirty(): boolean {
    const isSent = (index: number) =>
      keepsValues(this.form) || this.isUsable(this.form.fields[index]);
    return this.list.isDirty || this.fields.some((field, index) => field.isDirty && isSent(index));
  }

  field(name: string): FieldModel {
    return this.fields.find((field) => field.name === name) as FieldModel;
  }

  private defaultOf(field: Field): string {
    return textOf(field, this.props.defaults?.[field.name]);
  }

  isOnPage({ isConditional }: Field, props = this.props): boolean {
    return props.isOpen || !isConditional;
  }

  isUsable(field: Field, props = this.props): boolean {
    return this.isOnPage(field, props) && !(field.isLockable && props.isLocked);
  }

  /** The props that may have given a kept value's control its last attributes. */
  propsSinceUsable(field: Field): Props[] {
    const index = this.history.findLastIndex((props) => this.isUsable(field, props));
    return index < 0 ? [] : this.history.slice(index);
  }

  /** Says whether the form started afresh. */
  setProps(change: Partial<Props>): boolean {
    const before = this.props.defaults;
    this.props = { ...this.props, ...change };
    this.history.push(this.props);
    const { defaults } = this.props;
    const now = this.tick();
    const haveChanged = quote(defaults) !== quote(before);
    for (const field of this.form.fields) {
      const model = this.field(field.name);
      if (haveChanged) model.follow(this.defaultOf(field), now);
      if (change.isOpen === false && field.isConditional && !keepsValues(this.form))
        model.drop(now);
    }
    if (haveChanged) this.list.follow(defaults?.rows ?? [], now);

    if (before?.id === undefined || before.id === defaults?.id) return false;
    this.restartedAt = now;
    for (const part of [...this.fields, this.list]) part.restart();
    return true;
  }

  reset() {
    for (const part of [...this.fields, this.list]) part.drop(this.tick());
  }

  send(): SentContents {
    const at = this.tick();
    const hadRecord = this.form.memory === 'record' && !!this.props.defaults;
    return {
      at,
      hadRecord,
      fields: this.fields.map((field) => field.send(at)),
      list: this.list.send(at),
    };
  }

  succeed(sent: SentContents, duty: Duty) {
    const { keepsText, whileSaving } = this.form;
    if (sent.at < this.restartedAt) return;
    // A form that mounts anew after a success need not have its text, whatever the config says.
    if (keepsText && whileSaving !== 'spinner' && !sent.hadRecord) return;
    const owed = keepsText ? 'may' : duty;
    const act = sent.hadRecord ? 'save' : 'clear';
    for (const [index, field] of this.fields.entries()) field[act](sent.fields[index], owed);
    this.list[act](sent.list, owed);
  }

  restore(sent: SentContents, duty: Duty) {
    if (sent.at < this.restartedAt) return;
    for (const [index, field] of this.fields.entries()) field.restore(sent.fields[index], duty);
    this.list.restore(sent.list, duty);
  }

  see({ fields, states, rows }: Shown) {
    for (const [name, text] of Object.entries(fields)) {
      this.field(name).see(text);
      if (name in states && states[name] !== text) {
        throw new Fault(
          'shown',
          `${name} shows ${quote(text)}, but its state is ${quote(states[name])}`,
        );
      }
    }
    this.list.see(rows);
  }
}
