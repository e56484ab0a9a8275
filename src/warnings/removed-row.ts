import { rowsOf } from '../data/row-tree';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/** How many rows these are, if they start with the first and have no gap. */
function lengthOf(rows: Set<number> | undefined): number | undefined {
  return rows && [...rows].every((index) => index < rows.size) ? rows.size : undefined;
}

/**
 * A row that has left the end of the app's own list, and is kept. It may only have been hidden, so
 * to drop its values would be a guess.
 */
export const removedRow: Feature = (form) => {
  const { fields, hooks } = form;
  const { warn } = form.use(voice);
  let onPage = new Map<string, Set<number>>();
  /** For each list that was on the page as a whole, the first row of those that left its end. */
  const left = new Map<string, number>();

  const isSent = (list: string, index: number): boolean =>
    fields.within([`${list}.${index}`]).some(form.payload.isSent);

  return {
    hooks: {
      scan() {
        const before = onPage;
        onPage = new Map();
        for (const { key } of fields.onPage) {
          for (const [list, index] of hooks.keeps?.(key) ? rowsOf(key) : []) {
            onPage.set(list, (onPage.get(list) ?? new Set<number>()).add(index));
          }
        }
        for (const [list, rows] of onPage) {
          const [old = 0, now = old] = [before.get(list), rows].map(lengthOf);
          if (rows.has(left.get(list) as number)) left.delete(list);
          if (now < old && (left.has(list) || !isSent(list, old))) left.set(list, now);
        }
      },

      send() {
        for (const [list, index] of left) {
          if (hooks.lists?.().includes(list) || !isSent(list, index)) continue;
          warn(
            'row',
            list,
            `the row "${list}.${index}" has left the page, but was submitted, since values are kept. Render the list with useFieldList, or give setValue the rows that remain.`,
          );
        }
      },
    },
  };
};
