// The stored form of a draft, which docs/drafts.md describes. Every later release has to read it.
import { idOf } from './record-id';
import { isPlain, same } from './same';

export const VERSION = 1;

/** A list's rows: each is the index of a row in `ids`, or else one that was added. */
export interface StoredList {
  /** The `id` of each row that the defaults gave, or `null` where it had none. */
  ids: unknown[];
  rows: (number | { value?: unknown })[];
}

export interface StoredDraft {
  version: number;
  savedAt: number;
  /** The `id` of the record that was being edited, or `null` if it had none. */
  record?: unknown;
  fields: Record<string, unknown>;
  lists: Record<string, StoredList>;
}

/** More values than any person enters. It ends a walk through hostile text, or a circular value. */
const MOST_VALUES = 50_000;

/** The same for fields and lists, each of which costs a form far more than a value does. */
export const MOST_NAMES = 5000;

/**
 * Makes the function that turns a value into JSON's terms, and back. It leaves out what is barred
 * and what JSON cannot hold, such as a file, and throws once it has seen too much.
 */
export function createRecoder(
  isBarred: (key: string) => unknown,
): (value: unknown, key: string) => unknown {
  let count = 0;
  return function recode(value, key): unknown {
    if (++count > MOST_VALUES) throw count;
    if (isBarred(key)) return;
    if (value instanceof Date) return Number.isNaN(+value) ? undefined : { $date: +value };
    if (typeof value === 'bigint') return `${value}`;
    if (!isPlain(value)) return Object(value) === value ? undefined : value;
    if ('$date' in value) {
      const date = new Date(value.$date as number);
      return Number.isNaN(+date) ? undefined : date;
    }
    const parts = Object.entries(value)
      .map(([name, part]) => [name, recode(part, key ? `${key}.${name}` : name)])
      // A value with a `toString` of its own would throw when it is shown.
      .filter(([name, part]) => part !== undefined && (!key || name !== 'toString'));
    return Array.isArray(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
  };
}

/** Describes `items` by the default rows that they are. */
export function toStoredList(given: unknown[], items: unknown[]): StoredList {
  const places = new Map(given.map((item, index) => [idOf(item) ?? item, index]));
  return {
    ids: given.map((item) => idOf(item) ?? null),
    rows: items.map((value) => {
      const index = places.get(idOf(value) ?? value) as number;
      return same(given[index] ?? {}, value) && index >= 0 ? index : { value };
    }),
  };
}

/**
 * The items of the list `name`, over its default rows as they are now. Rows that are new go last.
 * One that has gone and has no edit is taken out of the list, and the names in `edits` close up.
 */
export function fromStoredList(
  given: unknown[],
  { ids, rows }: StoredList,
  name: string,
  edits: Record<string, unknown>[],
): unknown[] {
  const byId = new Map(given.map((item, index) => [idOf(item) ?? index, item]));
  const known = new Set(ids.map((id, index) => id ?? index));
  const beneath = edits.flatMap((byName) =>
    Object.entries(byName).flatMap(([key, value]) => {
      if (!key.startsWith(`${name}.`)) return [];
      const [index, ...rest] = key.slice(name.length + 1).split('.');
      delete byName[key];
      return { byName, index: Number(index), rest, value };
    }),
  );
  const edited = new Set(beneath.map(({ index }) => index));
  const items: unknown[] = [];
  const places = rows.map((row, index) => {
    const isAdded = typeof row !== 'number';
    const item = isAdded ? row.value : byId.get(ids[row] ?? row);
    return isAdded || item !== undefined || edited.has(index) ? items.push(item) - 1 : undefined;
  });
  for (const { byName, index, rest, value } of beneath) {
    if (index in places) byName[[name, places[index], ...rest].join('.')] = value;
  }
  return [...items, ...given.filter((item, index) => !known.has(idOf(item) ?? index))];
}
