import { isIndex, isWithin } from '../data/names';
import { ownProperty, valueAt } from '../data/nest';
import { same } from '../data/same';
import type { Defaults } from './defaults';
import type { FieldState, Fields } from './field';

/** A row keeps its default, and the lists inside it, wherever it moves. */
export interface Row {
  key: string;
  value: unknown;
  /** By their path within the row. */
  lists: Map<string, List>;
}

export interface List {
  rows: Row[];
  /** The rows that the DOM shows, which lag behind `rows` until React has rendered. */
  shown: Row[];
  /** The rows that the defaults gave. The list is dirty while `rows` differs. */
  origin: Row[];
  /** The rows that a submit carried, until it fails or the defaults change. */
  sent?: Row[] | undefined;
  /** When its rows were last added, removed or moved, on the counter of edits. */
  editedAt: number;
  /** The key under which it was last rendered. */
  key?: string;
  listeners: Set<() => void>;
}

export interface Lists {
  /** The list with this key, made from the defaults if it is new. */
  listAt(key: string): List;
  /** Notes that a list is on the page with these rows. Returns the way to take that back. */
  show(list: List, key: string, rows: Row[]): () => void;
  /** Changes a list's rows on the person's behalf. */
  edit(list: List, rows: Row[]): void;
  /** The default of the field with this key: its row's, if it is in one. */
  defaultAt(key: string): unknown;
  /** The keys of the lists on the page, or of only the `empty` ones. */
  keys(empty?: boolean): string[];
  /** Whether a list has come, gone or changed since the groups were last worked out. */
  haveMoved: boolean;
  isDirty(): boolean;
  /** Whether any list has rows that React has yet to render. */
  isAhead(): boolean;
  /** Notes that the present rows are being saved, or that they were not. */
  markSent(isSent: boolean): void;
  /** Brings every list in line with new defaults, keeping what the person changed. */
  follow(): void;
  /** Returns every list to the defaults, except one that was edited after `since`. */
  reset(since: number): void;
  /** Makes the present rows count as clean. */
  rebase(): void;
}

let lastKey = 0;

export function createRow(value?: unknown): Row {
  return { key: `row-${++lastKey}`, value, lists: new Map() };
}

function valueIn(value: unknown, path: string): unknown {
  return path ? valueAt(value, path) : value;
}

function itemsOf(row: Row, path: string): unknown[] {
  const items = valueIn(row.value, path);
  return Array.isArray(items) ? [...items] : [];
}

function isRestructured({ rows, origin }: List): boolean {
  return rows.length !== origin.length || rows.some((row, index) => row !== origin[index]);
}

/** Finds each item's row: by `id`, or else by equal content, or else by position. */
function matchRows(items: unknown[], rows: Row[]): (Row | undefined)[] {
  const free = new Set(rows);
  const matched: (Row | undefined)[] = [];
  const idOf = (value: unknown): unknown => ownProperty(value, 'id');
  const haveIds = (row: Row, item: unknown): boolean =>
    idOf(row.value) != null && idOf(item) != null;
  const isSame = (row: Row, item: unknown): boolean =>
    haveIds(row, item) ? same(idOf(row.value), idOf(item)) : same(row.value, item);
  const pass = (anywhere: boolean, fits: (row: Row, item: unknown) => boolean): void =>
    items.forEach((item, index) => {
      for (const row of matched[index] ? [] : anywhere ? free : rows.slice(index, index + 1)) {
        if (!free.has(row) || !fits(row, item)) continue;
        free.delete(row);
        matched[index] = row;
        break;
      }
    });
  pass(false, isSame);
  pass(true, isSame);
  pass(false, (row, item) => !haveIds(row, item));
  return matched;
}

/** The rows of every `useFieldList` in a form, as a tree. */
export function createLists(registry: Fields, defaults: Defaults): Lists {
  const root = createRow(defaults.source);
  const onPage = new Map<object, List>();
  let dirty: boolean | undefined;

  function locate(key: string, which: 'rows' | 'shown'): [Row, string] {
    let row = root;
    let path: string[] = [];
    root.value = defaults.source;
    for (const segment of key.split('.')) {
      const list = isIndex(segment) && row.lists.get(path.join('.'));
      if (list) {
        row = list[which][+segment] ?? createRow();
        path = [];
      } else path.push(segment);
    }
    return [row, path.join('.')];
  }

  function setRows(list: List, rows: Row[]): void {
    list.rows = rows;
    dirty = undefined;
    for (const listener of [...list.listeners]) listener();
  }

  /** The fields of one row of a list, or of all its rows. */
  function fieldsOf(list: List, row?: Row): FieldState[] {
    const key = row ? `${list.key}.${list.shown.indexOf(row)}` : `${list.key}`;
    return [...registry.fields.values()].filter(
      (field) => field.elements.length && isWithin(field.key, key),
    );
  }

  /** Whether a row that the person added holds just this item, as when a save comes back. */
  function holds(list: List, row: Row, item: unknown): boolean {
    const fields = fieldsOf(list, row);
    const depth = `${list.key}.${list.shown.indexOf(row)}.`.length;
    return (
      fields.length > 0 &&
      fields.every((field) =>
        same(field.value, defaults.toRaw(field, valueIn(item, field.key.slice(depth)))),
      )
    );
  }

  function follow(owner: Row, value: unknown): void {
    const before = { ...owner };
    owner.value = value;
    for (const [path, list] of owner.lists) {
      const items = itemsOf(owner, path);
      if (same(items, itemsOf(before, path))) continue;
      const matched = matchRows(items, list.origin);
      const known = new Set(list.origin);
      const added = new Set(list.rows.filter((row) => !known.has(row)));
      const next = items.map((item, index) => {
        // A saved row may have been typed in since, or tidied by the server.
        const row =
          matched[index] ??
          [...added].find((one) => holds(list, one, item)) ??
          [...added].find((one) => one === list.sent?.[index]) ??
          createRow();
        added.delete(row);
        // A row whose default is as it was keeps its object, and so does not render.
        if (!same(row.value, item)) follow(row, item);
        return row;
      });
      const wanted = new Set(next);
      const rows = list.rows.filter(
        (row) => wanted.has(row) || added.has(row) || fieldsOf(list, row).some(defaults.isEdited),
      );
      const present = new Set(rows);
      const keepsOrder = isRestructured(list);
      // In a list that the person rearranged, rows stay where they were put, or removed.
      next.forEach((row, index) => {
        if (keepsOrder && !known.has(row) && !present.has(row)) rows.splice(index, 0, row);
      });
      list.origin = next;
      list.sent = undefined;
      setRows(list, keepsOrder ? rows : [...next, ...rows.filter((row) => !wanted.has(row))]);
    }
  }

  function reset(owner: Row, since: number): void {
    for (const [path, list] of owner.lists) {
      const isSpared =
        since < defaults.clock &&
        (list.editedAt > since || fieldsOf(list).some((field) => field.editedAt > since));
      if (isSpared) continue;
      // A row that stays keeps its elements and the focus. Any other starts anew, widgets and all.
      list.origin = itemsOf(owner, path).map((item, index) => {
        const row = list.shown[index];
        if (!row || !same(row.value, item)) return createRow(item);
        reset(row, since);
        return row;
      });
      dirty = undefined;
      if (!isRestructured(list)) continue;
      list.shown = list.origin;
      setRows(list, [...list.origin]);
    }
  }

  const lists: Lists = {
    haveMoved: false,
    listAt(key) {
      const [owner, path] = locate(key, 'rows');
      let list = owner.lists.get(path);
      if (!list) {
        const rows = itemsOf(owner, path).map(createRow);
        list = { rows, shown: rows, origin: rows, editedAt: 0, listeners: new Set() };
        owner.lists.set(path, list);
      }
      return list;
    },
    show(list, key, rows) {
      const token = {};
      list.key = key;
      list.shown = rows;
      onPage.set(token, list);
      lists.haveMoved = true;
      dirty = undefined;
      return () => {
        onPage.delete(token);
        lists.haveMoved = true;
        dirty = undefined;
      };
    },
    edit(list, rows) {
      list.editedAt = ++defaults.clock;
      setRows(list, rows);
    },
    defaultAt(key) {
      const [row, path] = locate(key, 'shown');
      return valueIn(row.value, path);
    },
    keys: (empty) =>
      [...onPage.values()].flatMap((list) => (empty && list.shown.length ? [] : (list.key ?? []))),
    isDirty() {
      dirty ??= [...onPage.values()].some(isRestructured);
      return dirty;
    },
    isAhead: () => [...onPage.values()].some(({ rows, shown }) => rows !== shown),
    markSent(isSent) {
      for (const list of onPage.values()) list.sent = isSent ? list.rows : undefined;
    },
    follow: () => follow(root, defaults.source),
    reset(since) {
      root.value = defaults.source;
      reset(root, since);
    },
    rebase() {
      for (const list of onPage.values()) list.origin = list.rows;
      dirty = undefined;
    },
  };
  return lists;
}
