import { matchRows } from '../data/match-rows';
import { isWithin } from '../data/names';
import { idOf } from '../data/record-id';
import {
  createRow,
  haveSameRows,
  itemsIn,
  type List,
  listsIn,
  locate,
  type Row,
  valueIn,
} from '../data/row-tree';
import { same } from '../data/same';
import { isObject } from '../data/tree';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field, Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';

export interface Lists extends Contribution {
  /** The list with this key, made from the defaults if it is new. */
  listAt(key: string): List;
  /** Notes that a list is on the page with these rows. Returns the way to take that back. */
  show(list: List, rows: Row[]): () => void;
  /** Changes a list's rows on the person's behalf. */
  edit(list: List, key: string, rows: Row[]): void;
}

/** More rows than this are not made for one name that lies beyond the end of a list. */
const MOST_GAPS = 1000;

/** Whether an item is written into a row, and does not replace it. */
function isFor({ value }: Row, item: unknown, isKept: boolean | undefined): boolean {
  if (idOf(item) !== undefined) return same(idOf(item), idOf(value));
  // A row that is kept would hand on all that the item lacks, its id above all.
  return !isKept || !isObject(item) || Object.keys(Object(value)).every((key) => key in item);
}

/** The rows of every `useFieldList` in a form, as a tree. */
export const lists: Feature<Lists> = (form) => {
  const { fields, values, hooks } = form;
  const root = createRow(hooks.defaults?.(), 0);
  /** How many hooks show each list. */
  const onPage = new Map<List, number>();
  /** The lists whose rows have yet to be rendered. */
  const ahead = new Set<List>();
  /** The rows that each list had when the fields were last in step with it. */
  const moved = new Map<List, Row[]>();
  const sent = new WeakMap<Attempt, Map<List, [rows: Row[], origin: Row[]]>>();
  /** The lists that have left the page since the last scan, and count for as long as their fields do. */
  const leaving = new Set<List>();
  let hasChanged = false;

  const shownAt = (list: List, index: number): Row | undefined => list.shown[index];
  const newestAt = (list: List, index: number): Row | undefined => list.rows[index];
  const isEdited = ([, field]: Named<Field>): boolean => form.baselines.isEdited(field);
  /** Whether the record has no such list, and nobody has given it a row. */
  const isLacking = (key: string): boolean => same(hooks.unsent?.(key, true), [undefined]);
  const counted = (): Named<List>[] =>
    listsIn(root).filter(
      ([key, list]) => onPage.has(list) || leaving.has(list) || hooks.keeps?.(key),
    );

  function find(key: string): List | undefined {
    const [owner, path] = locate(root, key, newestAt);
    const list = owner?.lists.get(path);
    return list && (onPage.has(list) || hooks.keeps?.(key)) ? list : undefined;
  }

  function note(): void {
    hasChanged = true;
    form.settle.expectScan();
    hooks.relist?.();
  }

  function setShown(list: List, rows: Row[]): void {
    if (!moved.has(list) && !haveSameRows(list.shown, rows)) moved.set(list, list.shown);
    list.shown = rows;
    if (rows === list.rows) ahead.delete(list);
    note();
  }

  function setRows(list: List, rows: Row[]): void {
    list.rows = rows;
    if (onPage.has(list)) ahead.add(list);
    else setShown(list, rows);
    hooks.relist?.();
    for (const listener of [...list.listeners]) listener();
  }

  function edit(list: List, key: string, rows: Row[]): void {
    // To add, remove or move a row is to edit the list, which ends a server's error on it.
    values.markEdited(fields.ensure(key), 'script');
    list.editedAt = values.clock;
    setRows(list, rows);
  }

  /** The fields in each row of a list, with their paths within it. */
  function fieldsByRow(list: List, key: string): Map<Row | undefined, Named<Field>[]> {
    const found = new Map<Row | undefined, Named<Field>[]>();
    for (const field of fields.within([key])) {
      const [index, ...path] = field.key.slice(key.length + 1).split('.');
      const row = list.shown[+(index || Number.NaN)];
      const entry: Named<Field> = [path.join('.'), field];
      if (field.source && !found.get(row)?.push(entry)) found.set(row, [entry]);
    }
    return found;
  }

  /** Brings the lists in a row in line with its new default, keeping what the person changed. */
  function follow(owner: Row, value: unknown, keys: Map<List, string>): void {
    const before = owner.value;
    owner.value = value;
    for (const [path, list] of owner.lists) {
      const items = itemsIn(value, path);
      const { isSaved, origin } = list;
      list.isSaved = false;
      if (!isSaved && same(items, itemsIn(before, path))) continue;
      const known = new Set(origin);
      const added = new Set(list.rows.filter((row) => !known.has(row)));
      // An edited row stays when its item goes, and takes it back if it returns.
      const orphans = [...added].filter((row) => row.index !== undefined);
      const matched =
        isSaved && items.length === origin.length
          ? origin
          : matchRows(items, [...orphans, ...origin]);
      const inRow = fieldsByRow(list, keys.get(list) ?? '');
      const sentRows = form.submit.last?.hasFailed
        ? undefined
        : sent.get(form.submit.last as Attempt)?.get(list)?.[0];
      const holds = (row: Row, item: unknown): boolean | undefined =>
        inRow.get(row)?.every(([at, field]) => values.shows(field, valueIn(item, at)));
      for (const row of matched) added.delete(row as Row);
      const next = items.map((item, index) => {
        // A row that was added comes back saved: as it is, or typed in since, or tidied by the server.
        const row =
          matched[index] ??
          [...added].find((one) => holds(one, item)) ??
          [...added].find((one) => one === sentRows?.[index]) ??
          createRow();
        added.delete(row);
        row.index = index;
        // A row whose default is as it was keeps its object, and so does not render.
        if (!same(row.value, item) || isSaved)
          follow(row, same(row.value, item) ? row.value : item, keys);
        return row;
      });
      const wanted = new Set(next);
      const rows = list.rows.filter(
        (row) => wanted.has(row) || added.has(row) || inRow.get(row)?.some(isEdited),
      );
      const present = new Set(rows);
      const keepsOrder = !haveSameRows(list.rows, origin);
      // In a list that the person rearranged, rows stay where they were put, or removed.
      next.forEach((row, index) => {
        if (keepsOrder && !known.has(row) && !present.has(row)) rows.splice(index, 0, row);
      });
      list.origin = next;
      setRows(list, keepsOrder ? rows : [...next, ...rows.filter((row) => !wanted.has(row))]);
    }
  }

  /** Returns the lists in a row to their defaults, except one that was edited after `since`. */
  function reset(owner: Row, since: number, keys: Map<List, string>, edited: Field[]): void {
    for (const [path, list] of owner.lists) {
      if (
        list.editedAt > since ||
        edited.some(({ key }) => isWithin(key, keys.get(list) as string))
      )
        continue;
      list.resetAt = values.clock;
      // A row that stays keeps its elements and the focus. Any other starts anew, widgets and all.
      list.origin = itemsIn(owner.value, path).map((item, index) => {
        const row = list.shown[index];
        if (!row || !same(row.value, item)) return createRow(item, index);
        row.index = index;
        reset(row, since, keys, edited);
        return row;
      });
      if (haveSameRows(list.rows, list.origin)) continue;
      // The fields are about to get their defaults by their numbers, and so do not move.
      list.shown = list.origin;
      moved.delete(list);
      setRows(list, [...list.origin]);
    }
  }

  const keysOf = (): Map<List, string> => new Map(listsIn(root).map(([key, list]) => [list, key]));

  return {
    edit,

    listAt(key) {
      const [owner = createRow(), path] = locate(root, key, newestAt);
      let list = owner.lists.get(path);
      if (!list) {
        const rows = itemsIn(owner.value, path).map((item, index) =>
          createRow(item, owner.index === undefined ? undefined : index),
        );
        list = { rows, shown: rows, origin: rows, editedAt: 0, listeners: new Set() };
        owner.lists.set(path, list);
      }
      return list;
    },

    show(list, rows) {
      onPage.set(list, (onPage.get(list) ?? 0) + 1);
      if (rows !== list.rows) ahead.add(list);
      setShown(list, rows);
      return () => {
        const count = onPage.get(list) as number;
        if (count > 1) onPage.set(list, count - 1);
        else onPage.delete(list);
        leaving.add(list);
        if (count < 2) setShown(list, list.rows);
      };
    },

    hooks: {
      isAhead: () => ahead.size > 0,
      redefault: () => follow(root, hooks.defaults?.(), keysOf()),
      lists: (only) =>
        counted().flatMap(([key, list]) =>
          only && (list.shown.length || isLacking(key)) ? [] : key,
        ),

      arrangedLists: (all) =>
        counted().flatMap(([key, { rows, origin, cleaned }]): Named<unknown[]>[] =>
          haveSameRows(rows, origin) && !(all && cleaned === origin)
            ? []
            : [[key, rows.map((row) => row.value)]],
        ),

      rowDefault(key, isAhead) {
        const [row, path] = locate(root, key, isAhead ? newestAt : shownAt);
        if (row === root) return;
        return row
          ? [valueIn(row.value, path), row.index === undefined ? 'added' : undefined]
          : [undefined, 'gone'];
      },

      takeMoves() {
        if (!moved.size) return;
        const places = new Map(
          [...moved.keys()].map((list) => [
            list,
            new Map(list.shown.map((row, index) => [row, index])),
          ]),
        );
        return (key) => {
          const path: unknown[] = key.split('.');
          locate(root, key, (list, index, depth) => {
            const row = (moved.get(list) ?? list.shown)[index];
            if (row && moved.has(list)) path[depth] = places.get(list)?.get(row);
            return row;
          });
          return path.includes(undefined) ? undefined : path.join('.');
        };
      },

      scan() {
        moved.clear();
        leaving.clear();
        if (hasChanged) hooks.regroup?.();
      },

      regroup() {
        hasChanged = false;
      },

      resize(key, items, asDefaults) {
        const list = find(key);
        if (!list) return;
        const unused = new Map(list.origin.map((row) => [row.value, row]));
        const rows = items.map((item, index) => {
          if (asDefaults) {
            const own = unused.get(item);
            unused.delete(item);
            return own ?? createRow(item);
          }
          const row = list.rows[index];
          return row && isFor(row, item, hooks.keeps?.(key)) ? row : createRow(item);
        });
        if (!haveSameRows(rows, list.rows)) edit(list, key, rows);
        return true;
      },

      grow(key, length) {
        const list = find(key);
        const missing = list ? length - list.rows.length : 0;
        if (!list || missing < 1 || missing > MOST_GAPS) return;
        edit(list, key, [...list.rows, ...Array.from({ length: missing }, () => createRow())]);
      },

      send(attempt) {
        sent.set(
          attempt,
          new Map(listsIn(root).map(([, list]) => [list, [list.rows, list.origin]])),
        );
      },

      rebase(attempt, isUndone) {
        for (const [, list] of listsIn(root)) {
          const [rows = [], origin = []] = (attempt && sent.get(attempt)?.get(list)) ?? [];
          // Rows that were sent as they came have followed whatever the defaults did since.
          const saved = attempt
            ? haveSameRows(rows, origin)
              ? list.origin
              : isUndone
                ? origin
                : rows
            : list.rows;
          if (!attempt && !haveSameRows(list.rows, list.origin)) list.cleaned = list.rows;
          for (const row of list.origin) row.index = undefined;
          // A form that was swapped for a spinner has lost the rows that it sent.
          const isLost =
            attempt && !isUndone && (list.resetAt ?? 0) > Math.max(attempt.at, list.editedAt);
          if (isLost) setRows(list, [...saved]);
          list.origin = saved;
          list.isSaved = !!attempt;
          list.origin.forEach((row, index) => {
            row.index = index;
          });
        }
        hooks.relist?.();
      },

      undo(attempt) {
        const keys = keysOf();
        for (const [list, [rows, origin]] of sent.get(attempt) ?? []) {
          // With no reset, a record that changed meanwhile may have taken the rows away.
          const isNewer = (list.resetAt ?? 0) < attempt.at && list.editedAt > attempt.at;
          if (isNewer || haveSameRows(rows, origin) || haveSameRows(rows, list.rows)) continue;
          // The reset made rows anew, and those may have been typed in since.
          const matched = matchRows(
            list.origin.map((row) => row.value),
            origin,
          );
          const twins = new Map(matched.map((row, index) => [row, list.origin[index]]));
          // A row that left with its default, and with no edit to lose, stays away.
          const hasLeft = (row: Row): boolean =>
            (list.resetAt ?? 0) < attempt.at &&
            origin.includes(row) &&
            !twins.has(row) &&
            !list.rows.includes(row);
          const back = new Set(rows.flatMap((row) => twins.get(row) ?? (hasLeft(row) ? [] : row)));
          const wasRemoved = new Set(origin.map((row) => twins.get(row)));
          const inRow = fieldsByRow(list, keys.get(list) ?? '');
          for (const row of list.rows) {
            if (!wasRemoved.has(row) || inRow.get(row)?.some(isEdited)) back.add(row);
          }
          for (const row of back) if (!list.origin.includes(row)) row.index = undefined;
          setRows(list, [...back]);
        }
      },

      reset(since) {
        root.value = hooks.defaults?.();
        reset(
          root,
          since,
          keysOf(),
          fields.all().filter((field) => field.editedAt > since),
        );
      },
    },
  };
};
