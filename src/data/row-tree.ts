import { isIndex } from './names';
import { valueAt } from './nest';

/** A row keeps its default, and the lists inside it, wherever it moves. */
export interface Row {
  key: string;
  value: unknown;
  /** Its place in the defaults. A row that was added has none. */
  index?: number | undefined;
  /** By their path within the row. */
  lists: Map<string, List>;
}

export interface List {
  rows: Row[];
  /** The rows that the page shows, which lag behind `rows` until they are rendered. */
  shown: Row[];
  /** The rows that the defaults gave. The list is dirty while `rows` differs. */
  origin: Row[];
  /** Whether `origin` is what was saved, and so lies in the order of the next defaults. */
  isSaved?: boolean;
  /** The `origin` that `resetDirty` gave it, which the defaults know nothing of. */
  cleaned?: Row[];
  /** When its rows were last added, removed or moved, by the form's clock. */
  editedAt: number;
  /** When it was last reset, likewise. */
  resetAt?: number;
  listeners: Set<() => void>;
}

let lastKey = 0;

export function createRow(value?: unknown, index?: number): Row {
  return { key: `row-${++lastKey}`, value, index, lists: new Map() };
}

export function valueIn(value: unknown, path: string): unknown {
  return path ? valueAt(value, path) : value;
}

export function itemsIn(value: unknown, path: string): unknown[] {
  const items = valueIn(value, path);
  return Array.isArray(items) ? [...items] : [];
}

export function haveSameRows(one: Row[], other: Row[]): boolean {
  return one.length === other.length && one.every((row, index) => row === other[index]);
}

/** The rows that a key lies in, outermost first. */
export function rowsOf(key: string): [list: string, index: number][] {
  return [...key.matchAll(/\.(\d+)(?=\.|$)/g)].map((row) => [
    key.slice(0, row.index),
    Number(row[1]),
  ]);
}

/** Follows a key down through the lists. Gives the innermost row, if it is there, and the path within it. */
export function locate(
  root: Row,
  key: string,
  rowAt: (list: List, index: number, depth: number) => Row | undefined,
): [row: Row | undefined, path: string] {
  let row: Row | undefined = root;
  let path = '';
  let depth = 0;
  for (const segment of key.split('.')) {
    const list: List | undefined = row?.lists.size ? row.lists.get(path) : undefined;
    if (list && isIndex(segment)) {
      row = rowAt(list, +segment, depth);
      path = '';
    } else path = path ? `${path}.${segment}` : segment;
    depth++;
  }
  return [row, path];
}

/** Every list beneath a row with its key, outermost first. */
export function listsIn(row: Row, prefix = '', found: [string, List][] = []): [string, List][] {
  for (const [path, list] of row.lists) {
    const key = prefix && path ? `${prefix}.${path}` : prefix + path;
    found.push([key, list]);
    list.shown.forEach((inner, index) => {
      if (inner.lists.size) listsIn(inner, `${key}.${index}`, found);
    });
  }
  return found;
}
