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
  baselines: Cells[][];
}

const cellsOf = (rows: Cells[]) => rows.map(({ title, role }) => ({ title, role }));
const holds = (rows: Cells[], { column, text }: Typed) => rows.some((row) => row[column] === text);

export class ListModel {
  private rows: Cells[];
  /** Each list that may show next, or `undefined` if that is open. */
  private allowed: Cells[][] | undefined;
  /** Each list that a reset may return to: the defaults, or under a record what was saved. */
  private baselines: Cells[][];
  private typed: Typed[] = [];
  /** Whether it is sure to follow the defaults row for row. */
  private isPristine = true;
  private editedAt = 0;
  private followed: { at: number; items: Item[] }[] = [];
  private droppedAt = 0;

  constructor(private items: Item[]) {
    this.rows = cellsOf(items);
    this.baselines = [this.rows];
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
    this.typed = typed.filter(
      (one) => one.text && !holds([...this.items, ...this.baselines.flat()], one),
    );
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

  private get restsOnItems(): boolean {
    return this.baselines.every((rows) => quote(rows) === quote(cellsOf(this.items)));
  }

  /** The defaults or the record changed. If not for this list, what was saved in it may stand. */
  follow(items: Item[], now: number) {
    const isSame = quote(items) === quote(this.items);
    this.followed.push({ at: now, items });
    if (isSame && this.restsOnItems) return;
    this.items = items;
    this.baselines = [...(isSame ? this.baselines : []), cellsOf(items)];
    this.protect(this.typed);
    this.allowed = this.isPristine ? this.baselines : undefined;
  }

  drop(now: number) {
    this.droppedAt = now;
    this.toBaseline('must');
  }

  /** Another record has come. */
  restart() {
    this.baselines = [cellsOf(this.items)];
    this.toBaseline('must');
  }

  private toBaseline(duty: Duty) {
    const { baselines } = this;
    this.allowed = duty === 'must' ? baselines : this.allowed && [...this.allowed, ...baselines];
    this.isPristine ||= duty === 'must' && this.restsOnItems;
    this.typed = [];
  }

  send(at: number): SentList {
    return {
      at,
      rows: this.rows,
      typed: this.typed,
      isPristine: this.isPristine,
      baselines: this.baselines,
    };
  }

  clear(sent: SentList, duty: Duty) {
    if (this.editedAt <= sent.at) return this.toBaseline(duty);
    this.typed = this.typed.filter((one) => one.at > sent.at && !holds(sent.rows, one));
    this.allowed = undefined;
  }

  /** Under a record, what was sent becomes the baseline. A record that is newer may win. */
  save(sent: SentList, duty: Duty) {
    const isOvertaken = this.hasFollowedSince(sent.at) || this.droppedAt > sent.at;
    const isSure = duty === 'must' && !this.hasFollowedSince(sent.at);
    this.baselines = [...(isSure ? [] : this.baselines), sent.rows];
    this.protect(this.typed.filter(({ at }) => at > sent.at));
    this.isPristine &&= this.restsOnItems;
    if (isOvertaken) this.allowed = undefined;
  }

  restore(sent: SentList, duty: Duty) {
    const isSure = duty === 'must' && Math.max(this.editedAt, this.droppedAt) <= sent.at;
    const hasFollowed = this.hasFollowedSince(sent.at);
    if (!hasFollowed) this.baselines = [...this.baselines, ...sent.baselines];
    else this.baselines = [...this.baselines, cellsOf(this.items)];
    if (isSure) this.typed = sent.typed.filter((one) => !holds(this.itemsSince(sent.at), one));
    this.allowed = isSure && !hasFollowed ? [sent.rows] : undefined;
    this.isPristine &&= sent.isPristine && !hasFollowed;
  }

  private hasFollowedSince(time: number): boolean {
    return this.followed.some(({ at }) => at > time);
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
