// What the whole form may hold: its fields and its list, on one clock.
import { blankOf, type Field, type Form, type Props } from '../case';
import type { Shown } from '../journal';
import { type Duty, Fault, quote } from './fault';
import { FieldModel, type SentField } from './field';
import { ListModel, type SentList } from './list';

export interface SentContents {
  fields: SentField[];
  list: SentList;
}

export class Contents {
  readonly fields: FieldModel[];
  readonly list: ListModel;
  private clock = 0;

  constructor(
    private form: Form,
    public props: Props,
  ) {
    this.fields = form.fields.map((field) => new FieldModel(field, this.defaultOf(field)));
    this.list = new ListModel(props.defaults?.rows ?? []);
  }

  tick(): number {
    return ++this.clock;
  }

  get isDirty(): boolean {
    const isSent = (index: number) => this.isUsable(this.form.fields[index]);
    return this.list.isDirty || this.fields.some((field, index) => field.isDirty && isSent(index));
  }

  field(name: string): FieldModel {
    return this.fields.find((field) => field.name === name) as FieldModel;
  }

  defaultOf(field: Field): string {
    return String(this.props.defaults?.[field.name] ?? blankOf(field));
  }

  isOnPage({ isConditional }: Field): boolean {
    return this.props.isOpen || !isConditional;
  }

  isUsable(field: Field): boolean {
    return this.isOnPage(field) && !(field.isLockable && this.props.isLocked);
  }

  setProps(change: Partial<Props>) {
    this.props = { ...this.props, ...change };
    for (const field of this.form.fields) {
      const model = this.field(field.name);
      if ('defaults' in change) model.follow(this.defaultOf(field));
      if (change.isOpen === false && field.isConditional) model.drop(this.tick());
    }
    this.list.follow(this.props.defaults?.rows ?? [], this.tick());
  }

  reset() {
    for (const part of [...this.fields, this.list]) part.drop(this.tick());
  }

  send(): SentContents {
    const at = this.tick();
    return { fields: this.fields.map((field) => field.send(at)), list: this.list.send(at) };
  }

  succeed(sent: SentContents, duty: Duty) {
    const { keepsText, whileSaving } = this.form;
    // A form that mounts anew after a success need not have its text, whatever the config says.
    if (keepsText && whileSaving !== 'spinner') return;
    const owed = keepsText ? 'may' : duty;
    for (const [index, field] of this.fields.entries()) field.clear(sent.fields[index], owed);
    this.list.clear(sent.list, owed);
  }

  restore(sent: SentContents, duty: Duty) {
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
