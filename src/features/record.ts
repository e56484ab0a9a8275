import { ancestorsOf, columnOf, isWithin } from '../data/names';
import { idOf } from '../data/record-id';
import { same } from '../data/same';
import { isBlankText } from '../data/text';
import { rebaseOn, withValues } from '../data/tree';
import { isConcealed } from '../dom/controls';
import { isLoneCheckbox, showsByItself } from '../dom/read';
import type { Attempt } from '../kernel/contract/attempt';
import type { Field, Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** The baseline when an attempt was sent, and the same with what it sent. */
interface Save {
  before: object | undefined;
  after: object;
  /** The marks of the text that it sent. */
  marks: string[];
  written: Named<unknown[] | null>[] | undefined;
  /** Once it is saved: the fields that it made clean, and how long each had been clean before. */
  cleaned?: [Field, number][];
}

/** The fourth promise: what nobody touched in a record is sent as it came, and a save clears nothing. */
export const record: Feature = (form) => {
  const { fields, settings, baselines, values, hooks } = form;
  const saves = new WeakMap<Attempt, Save>();
  /** Typed text that has become the baseline. It is still text to convert, and no value of the record's. */
  const typed = new Set<string>();
  let last: object | undefined;
  let lastAt = 0;

  const markOf = (field: Field, content: unknown): string => `${columnOf(field.key)}=${content}`;

  /** Whether a field shows nothing that its markup, and so the app, put there. */
  function isVacant(field: Field): boolean {
    return (
      isBlankText(field.value) ||
      (isLoneCheckbox(field.standIns ?? field) && field.value === 'false') ||
      (field.standIns ?? field).elements.some(showsByItself)
    );
  }

  function untouched(field: Field): [unknown] | undefined {
    const own = settings.config.record && !baselines.dirty.has(field) && baselines.of(field)?.own;
    if (!own) return;
    const [value] = own;
    if (value === undefined)
      return isVacant(field) && !hooks.rowDefault?.(field.key)?.[1] ? own : undefined;
    const isText = typeof value === 'string' || Array.isArray(value);
    return isText &&
      typed.size &&
      typeof [value].flat()[0] !== 'object' &&
      typed.has(markOf(field, value))
      ? undefined
      : own;
  }

  return {
    hooks: {
      untouched,
      unsent(key, isGroup) {
        if (!settings.config.record || hooks.rowDefault?.(key)?.[1]) return;
        const value = hooks.defaultOf?.(key);
        const isArranged = (): unknown =>
          hooks.arrangedLists?.().some(([list]) => isWithin(list, key));
        if (value != null || isArranged()) return;
        // What the record lacks stays lacking, until somebody fills it in.
        const isFilled =
          isGroup && fields.within([key]).some((one) => one.source && !untouched(one));
        return isFilled ? undefined : [value];
      },

      // When a select loses its chosen option, the browser picks another, which is nobody's edit.
      reconstrain(field) {
        const [select] = field.elements;
        if (!settings.config.record || !select?.options || isConcealed(select)) return;
        if (baselines.isEdited(field) || baselines.of(field)?.own?.[0] === undefined) return;
        const offered = [...select.options].map(({ value }) => value);
        const isLost = [field.value].flat().some((text) => text && !offered.includes(text));
        if (!isLost || !values.shows(field, form.host.given(select, 'value') ?? field.value))
          return;
        // A pick that was saved can no longer be read from the control.
        typed.delete(markOf(field, field.value));
        baselines.restore(field);
      },

      // An adapter keeps its work between keystrokes, and has to hear that a group is now there.
      soil({ key }) {
        if (!settings.config.record) return;
        if (ancestorsOf(key).some((above) => hooks.defaultOf?.(above) == null))
          form.resolver.reshape();
      },

      isOtherRecord() {
        const [before, now] = [last, settings.config.record];
        if (!now || now === before) return false;
        // A record that had no id gets one by being saved.
        const isSaved = idOf(before) == null && (form.submit.last?.at ?? 0) > lastAt;
        // An id that is random and written inline differs on each render.
        const isRandom = settings.isEcho && same({ ...before, id: 0 }, { ...now, id: 0 });
        const isOther = before && !same(idOf(before), idOf(now)) && !isSaved && !isRandom;
        if (isOther || !before) lastAt = values.clock;
        last = now;
        typed.clear();
        return isOther;
      },

      send(attempt) {
        if (!(settings.config.record || attempt.isSave) || attempt.isUnchecked) return;
        const marks: string[] = [];
        const edits = [...baselines.dirty].map((field): Named => {
          const content = values.contentOf(field);
          const isText = !field.unseen && !form.payload.heldBy(field);
          if (isText) marks.push(markOf(field, content));
          return [field.key, content];
        });
        saves.set(attempt, {
          marks,
          written: hooks.writtenLists?.(),
          before: hooks.givenDefaults?.(),
          after: withValues(hooks.defaults?.(true), edits),
        });
      },

      save(attempt) {
        const save = saves.get(attempt);
        if (!save) return;
        for (const mark of save.marks) typed.add(mark);
        hooks.rebase?.(attempt);
        save.cleaned = fields.all().map((field) => [field, baselines.of(field)?.cleanAt ?? 0]);
        // The record may have changed meanwhile, as it does when the app updates it at once.
        const [now, before] = [hooks.givenDefaults?.(), save.before];
        save.before = now;
        save.after = rebaseOn(before, save.after, now) as object;
        hooks.follow?.(save.after, attempt.at);
        for (const field of fields.all()) {
          if (field.editedAt) baselines.accept(field, attempt.at);
        }
        return true;
      },

      undo(attempt) {
        const { cleaned, before, after, written = [] } = saves.get(attempt) ?? {};
        saves.delete(attempt);
        if (!cleaned) return;
        for (const [field, at] of cleaned) baselines.accept(field, at);
        const newer = new Map(hooks.writtenLists?.());
        for (const [key, items] of written) if (!newer.has(key)) hooks.writeList?.(key, items);
        if (hooks.givenDefaults?.() !== after) return;
        hooks.rebase?.(attempt, true);
        hooks.follow?.(before, 0);
      },
    },
  };
};
