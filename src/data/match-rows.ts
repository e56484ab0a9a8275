import { idOf } from './record-id';
import { isPlain, same } from './same';

/** A row, with the item that it was made for and the place that it had among the items. */
interface Matchable {
  value: unknown;
  index?: number | undefined;
}

/** Finds each item's row: by `id`, or else by equal content, or else by position. */
export function matchRows<Row extends Matchable>(
  items: unknown[],
  rows: Row[],
): (Row | undefined)[] {
  const free = new Set(rows);
  const byIndex = new Map(rows.map((row) => [row.index, row]));
  const byId = new Map(rows.map((row) => [idOf(row.value), row]));
  const matched: (Row | undefined)[] = [];
  const haveIds = (row: Row, item: unknown): boolean =>
    idOf(row.value) !== undefined && idOf(item) !== undefined;
  const isSame = (row: Row, item: unknown): boolean =>
    haveIds(row, item) ? same(idOf(row.value), idOf(item)) : same(row.value, item);
  // An id that is random and written inline differs on each render.
  const isTwin = (row: Row, item: unknown): boolean =>
    !haveIds(row, item) ||
    (isPlain(item) && same({ ...(row.value as object), id: 0 }, { ...item, id: 0 }));
  const pass = (
    among: (item: unknown, index: number) => Iterable<Row | undefined>,
    fits: typeof isSame,
  ): void =>
    items.forEach((item, index) => {
      for (const row of matched[index] ? [] : among(item, index)) {
        if (!row || !free.has(row) || !fits(row, item)) continue;
        free.delete(row);
        matched[index] = row;
        break;
      }
    });
  pass((_, index) => [byIndex.get(index)], isSame);
  pass((item) => (/string|number/.test(typeof idOf(item)) ? [byId.get(idOf(item))] : free), isSame);
  pass((_, index) => [byIndex.get(index)], isTwin);
  return matched;
}
