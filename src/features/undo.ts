import { isWithin } from '../data/names';
import { same } from '../data/same';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field, Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { ALWAYS } from '../kernel/reset';
import { isManaged } from '../kernel/sources';

/** The edits that an attempt carried. */
interface Sent {
  attempt: Attempt;
  edits: [field: Field, key: string, content: unknown][];
  /** The lists that had been rearranged, with the defaults of their rows. */
  lists: Named<unknown[]>[];
  /** When they were taken off the page, by a reset or with the form itself. */
  clearedAt?: number;
}

/** Brings back what was submitted, if the submit turns out to have failed after all. */
export const undo: Feature = (form) => {
  const { values, fields, settle, hooks } = form;
  let sent: Sent | undefined;

  /** Whether a field is clean and yet holds an edit, as controlled radios do after a reset to none. */
  function isLeftOver(field: Field): unknown {
    const { editedAt, baseline, value } = field;
    return (
      editedAt &&
      baseline?.followed === undefined &&
      !same(value, baseline?.initial) &&
      isManaged(form.host, field)
    );
  }

  function remember(attempt: Attempt, saved: Field[] = []): Sent {
    const edited = [...saved, ...form.baselines.dirty, ...fields.onPage.filter(isLeftOver)];
    const edits = [...new Set(edited)].map((field): Sent['edits'][0] => [
      field,
      field.key,
      values.contentOf(field),
    ]);
    return { attempt, edits, lists: hooks.arrangedLists?.() ?? [] };
  }

  function putBack(): void {
    const { attempt, edits, lists, clearedAt } = sent as Sent;
    sent = undefined;
    const isAsSent = values.editedAt < attempt.at;
    hooks.undo?.(attempt);
    // A save clears nothing, but a record that has changed since, as in a rollback, may have.
    if (!clearedAt && !form.settings.config.record) return;
    const isEditedSince = (field: Field | undefined): boolean =>
      !!field?.source &&
      field.editedAt > (form.baselines.dirty.has(field) ? attempt.at : (clearedAt ?? attempt.at));
    // Rows are made anew, so an error has to find its field by name.
    if (clearedAt) attempt.sent = undefined;
    // Rows that are off the page are back already, and their fields have to be renumbered first.
    settle.absorb();
    settle.whenRendered(() => {
      // A reset hands kept fields to other rows. Once those are in order again, the names hold.
      const now = new Map(hooks.arrangedLists?.());
      const inOrder = lists.filter(([key, rows]) =>
        same(rows, now.get(key)?.slice(0, rows.length)),
      );
      const due = edits.flatMap(([field, sentAs, content]): [string, unknown][] => {
        const isInOrder = clearedAt && inOrder.some(([list]) => isWithin(sentAs, list));
        const key = field.source && !isInOrder ? field.key : sentAs;
        const isLost =
          clearedAt ||
          (field.source
            ? !values.shows(field, content)
            : isAsSent && hooks.rowDefault?.(key)?.[1] === 'added');
        return !isLost || isEditedSince(fields.byKey.get(key)) ? [] : [[key, content]];
      });
      hooks.put?.(due, 'restore');
    });
  }

  /** Set while the form is off the page and its submit has failed. */
  let isDue = false;

  return {
    hooks: {
      send(attempt) {
        sent = remember(attempt);
        isDue = false;
      },

      reset(since) {
        if (!sent || !form.attachment.element) return;
        if (since === ALWAYS) sent = undefined;
        else if (since >= sent.attempt.at) sent.clearedAt ??= values.clock;
      },

      detach() {
        if (!sent) return;
        sent.attempt.sent = undefined;
        if (sent.clearedAt) return;
        // A record's edits are clean once they count as saved, and yet that may be taken back.
        const saved = form.settings.config.record
          ? sent.edits.flatMap(([field]) => (field.source ? field : []))
          : [];
        sent = { ...remember(sent.attempt, saved), clearedAt: values.clock };
      },

      // The form that comes next is for something else.
      redefault() {
        if (!form.attachment.element && !isDue && form.submit.phase !== 'handling')
          sent = undefined;
      },

      fail(_, attempt) {
        if (!sent || (attempt && attempt !== sent.attempt)) return;
        if (form.attachment.element) putBack();
        else isDue = true;
      },

      attach() {
        if (isDue && sent) putBack();
        isDue = false;
      },

      // What the fields hold as the page is left is what the browser shows on Back.
      hear({ type }) {
        if (type !== 'pagehide' || !sent?.attempt.isNative) return;
        sent.attempt.hasFailed = true;
        putBack();
        settle.commit();
      },
    },
  };
};
