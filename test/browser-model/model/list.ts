// What the contract allows the list to show. After a person's own action, a plain reset or its
// undoing, that is exact. Where edits meet new defaults or a late answer, the contract does not fix
// every row, and the model asks only that what was typed is still there and no item is there twice.
import type { Item } from '../case';
import type { ShownRow } from '../journal';
import { type Duty, Fault, quote } from './fault';

export type Column = 'title' | 'role';
type Cells = Record<Column, string>;

interface Typed {
  column: Column;
  text: string;
  at: number;
}

/** The list as an attempt carried it. */
export interface SentList {
  at: number;
  rows: Cells[];
  typed: Typed[];
  isPristine: boolean;
}

const cellsOf = (rows: Cells[]) => rows.map(({ title, role }) => ({ title, role }));
const holds = (rows: Cells[], { column, text }: Typed) => rows.some((row) => row[column] === text);

export class ListModel {
  private rows: Cells[];
  /** Each list that may show next, or `undefined` if that is open. */
  private allowed: Cells[][] | undefined;
  private typed: Typed[] = [];
  /** Whether it is sure to follow the defaults row for row. */
  private isPristine = true;
  private editedAt = 0;
  private followed: { at: number; items: Item[] }[] = [];
  private droppedAt = 0;

  constructor(private items: Item[]) {
    this.rows = cellsOf(items);
    this.allowed = [this.rows];
  }

  get isDirty(): boolean {
    return this.typed.length > 0;
  }

  private change(now: number, apply: (rows: Cells[]) => void) {
    this.rows = cellsOf(this.rows);
    apply(this.rows);
    this.allowed = [this.rows];
    this.isPristine = false;
    this.editedAt = now;
  }

  private forget(index: number, column: Column) {
    const text = this.rows[index][column];
    const entry = this.typed.find((one) => one.column === column && one.text === text);
    this.typed = this.typed.filter((one) => one !== entry);
  }

  /** Text that equals a default may count as unedited again. */
  private protect(typed: Typed[]) {
    this.typed = typed.filter((one) => one.text && !holds(this.items, one));
  }

  edit(index: number, column: Column, text: string, now: number) {
    this.forget(index, column);
    this.protect([...this.typed, { column, text, at: now }]);
    this.change(now, (rows) => Object.assign(rows[index], { [column]: text }));
  }

  insert(index: number, now: number) {
    this.change(now, (rows) => rows.splice(index, 0, { title: '', role: '' }));
  }

  remove(index: number, now: number) {
    this.forget(index, 'title');
    this.forget(index, 'role');
    this.change(now, (rows) => rows.splice(index, 1));
  }

  moveDown(index: number, now: number) {
    this.change(now, (rows) => rows.splice(index + 1, 0, ...rows.splice(index, 1)));
  }

  follow(items: Item[], now: number) {
    if (quote(items) === quote(this.items)) return;
    this.items = items;
    this.followed.push({ at: now, items });
    this.protect(this.typed);
    this.allowed = this.isPristine ? [cellsOf(items)] : undefined;
  }

  drop(now: number) {
    this.droppedAt = now;
    this.toDefaults('must');
  }

  private toDefaults(duty: Duty) {
    const rows = cellsOf(this.items);
    this.allowed = duty === 'must' ? [rows] : this.allowed && [...this.allowed, rows];
    this.isPristine ||= duty === 'must';
    this.typed = [];
  }

  send(at: number): SentList {
    return { at, rows: this.rows, typed: this.typed, isPristine: this.isPristine };
  }

  clear(sent: SentList, duty: Duty) {
    if (this.editedAt <= sent.at) return this.toDefaults(duty);
    this.typed = this.typed.filter((one) => one.at > sent.at && !holds(sent.rows, one));
    this.allowed = undefined;
  }

  restore(sent: SentList, duty: Duty) {
    const isSure = duty === 'must' && Math.max(this.editedAt, this.droppedAt) <= sent.at;
    const hasFollowed = this.followed.some(({ at }) => at > sent.at);
    if (isSure) this.typed = sent.typed.filter((one) => !holds(this.itemsSince(sent.at), one));
    this.allowed = isSure && !hasFollowed ? [sent.rows] : undefined;
    this.isPristine &&= sent.isPristine && !hasFollowed;
  }

  private itemsSince(time: number): Item[] {
    return this.followed.flatMap(({ at, items }) => (at > time ? items : []));
  }

  see(shown: ShownRow[]) {
    const rows = cellsOf(shown);
    const fail = (detail: string) => new Fault('text', `the list shows ${quote(rows)}, ${detail}`);
    if (this.allowed && !this.allowed.some((one) => quote(one) === quote(rows))) {
      throw fail(`and should show ${this.allowed.map(quote).join(' or ')}`);
    }
    for (const { column, text } of this.typed) {
      const wanted = this.typed.filter((one) => one.column === column && one.text === text);
      if (rows.filter((row) => row[column] === text).length < wanted.length) {
        throw fail(`without the ${column} ${quote(text)} that was entered`);
      }
    }
    const items = shown.flatMap(({ item }) => item ?? []);
    if (new Set(items).size < items.length) throw fail(`with an item twice (${items})`);
    this.rows = rows;
    this.allowed = [rows];
  }
}
