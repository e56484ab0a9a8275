import { useInsertionEffect, useMemo } from 'react';
import { toKey } from '../data/names';
import { createRow, type List, type Row } from '../data/row-tree';
import type { ItemAt, ListName, PartOf, Untyped, Writable } from '../data/shape';
import { lists } from '../features/lists';
import type { Form } from '../kernel/contract/form';
import { kernelOf } from '../kernel/create-kernel';
import { misuse } from '../kernel/misuse';
import { unlessEvent } from '../kernel/unless-event';
import type { FormStore } from '../types/store';
import { useStore } from './context';
import { useCommitEffect } from './use-commit-effect';
import { useSnapshot } from './use-snapshot';

/** One row of a list. */
export interface ListRow<Item = Untyped, Name extends string = string> {
  /** For React's `key`. It stays with the row when rows move. */
  key: string;
  /** The row's part of its fields' names, such as `jobs.0`. */
  name: Name;
  index: number;
  /** The row's entry in `defaultValues`, or the value that it was added with. */
  defaultValue: PartOf<Item> | undefined;
}

/** A list's rows, and the ways to change them. Each function keeps its identity. */
export interface FieldList<Item = Untyped, RowName extends string = string> {
  rows: ListRow<Item, RowName>[];
  /** Adds a row at the end, holding `value` or nothing. */
  append: (value?: Writable<Item>) => void;
  /** Adds a row before the one at `index`. */
  insert: (index: number, value?: Writable<Item>) => void;
  /** Takes away the row at `index`, with its values and errors. */
  remove: (index: number) => void;
  /** Moves a row, with its values and errors, so that its index becomes `to`. */
  move: (from: number, to: number) => void;
  /** Swaps all the rows for new ones that hold these values. */
  replace: (values: readonly Writable<Item>[]) => void;
}

function createActions(form: Form, list: List, at: { key: string }): Omit<FieldList, 'rows'> {
  function checked(index: number, spare = 0): number {
    const { length } = list.rows;
    if (!Number.isInteger(index) || index < 0 || index >= length + spare) {
      misuse('index', index, `the list "${at.key}", which has ${length} rows`);
    }
    return index;
  }

  function edit(change: (rows: Row[]) => unknown): void {
    const rows = [...list.rows];
    change(rows);
    form.use(lists).edit(list, at.key, rows);
    form.settle.update(true);
  }

  return {
    append: (value) => edit((rows) => rows.push(createRow(unlessEvent(value)))),
    insert: (index, value) => edit((rows) => rows.splice(checked(index, 1), 0, createRow(value))),
    remove: (index) => edit((rows) => rows.splice(checked(index), 1)),
    move: (from, to) =>
      edit((rows) => rows.splice(checked(to), 0, ...rows.splice(checked(from), 1))),
    replace: (values) =>
      edit((rows) => rows.splice(0, rows.length, ...values.map((value) => createRow(value)))),
  };
}

/** A row that has not changed keeps its object, so that a memoised row does not render again. */
const handedOut = /* @__PURE__ */ new WeakMap<Row, ListRow>();

function describe(row: Row, name: string, index: number): ListRow {
  let described = handedOut.get(row);
  if (described?.name !== name || described.defaultValue !== row.value) {
    described = { key: row.key, name, index, defaultValue: row.value };
    handedOut.set(row, described);
  }
  return described;
}

/**
 * The rows of a list of fields, starting from `defaultValues`. Lists may be nested.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * const { rows, append } = useFieldList('jobs', store);
 * rows.map((row) => <input key={row.key} name={`${row.name}.title`} />);
 */
export function useFieldList<Shape = unknown, Name extends ListName<Shape> = ListName<Shape>>(
  name: Name,
  store?: FormStore<Shape>,
): FieldList<ItemAt<Shape, Name>, `${Name}.${number}`>;
export function useFieldList(name: string, store?: FormStore): FieldList {
  const form = kernelOf(useStore('useFieldList', store));
  const key = toKey(name);
  const { listAt, show } = form.use(lists);
  const list = listAt(key);

  // A list inside a row gets another key when the row moves, and its functions stay the same.
  const [at, actions] = useMemo(() => {
    const place = { key: '' };
    return [place, createActions(form, list, place)] as const;
  }, [form, list]);
  const rows = useSnapshot(
    () => ({
      read: () => list.rows,
      subscribe(listener) {
        list.listeners.add(listener);
        return () => list.listeners.delete(listener);
      },
    }),
    [list],
  );

  useInsertionEffect(() => {
    at.key = key;
    return show(list, rows);
  }, [show, list, at, key, rows]);
  // New rows get their values before anything is painted.
  useCommitEffect(() => {
    form.settle.absorb();
    form.settle.update();
  }, [key, rows]);

  return useMemo(
    () => ({
      ...actions,
      rows: rows.map((row, index) => describe(row, `${name}.${index}`, index)),
    }),
    [actions, name, rows],
  );
}
