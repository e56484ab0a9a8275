import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import { isConcealed, isDisabled } from '../dom/controls';
import { readValue } from '../dom/read';
import { toRawValue, writeValue } from '../dom/write';
import type { Value } from '../types/state';
import type { Cause, Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Values } from './contract/parts';
import { unseenOf } from './sources';
import { createRecord } from './versioned-record';

/**
 * The one writer of a value. Whoever changed it, and however that came to light, it passes through
 * `read`, which marks all that rested on it stale. No caller can forget a recheck.
 */
export function createValues(form: Form): Values {
  const record = createRecord<Value<RawValue>>();
  const settling = new Map<Field, Cause>();
  /** What each field was last given, until it is edited. The option for it may yet come. */
  const given = new WeakMap<Field, [value: unknown, cause: Cause]>();

  /** Fields that were written while their owner had yet to render the write before. */
  const overtaken = new WeakSet<Field>();

  /** Takes a field's value from its source, and says whether it has changed. */
  function take(field: Owned<Field>, isNew?: boolean): boolean {
    const { source, name } = field;
    if (!source) return false;
    const value = source.read(field);
    const unseen = field.isPlain ? undefined : source.readUnseen(field);
    const changed =
      (value !== field.value || unseen !== field.unseen) &&
      !(same(value, field.value) && same(unseen, field.unseen));
    field.unseen = unseen;
    if (changed) field.value = value;
    if (changed || isNew) {
      record.set(name, { name, value: field.value });
      form.store.touch(field.key);
    }
    return changed;
  }

  function shows(field: Field, value: unknown): boolean {
    return (
      same(values.toText(field, value), field.value) && same(unseenOf(field, value), field.unseen)
    );
  }

  /** What an edit that the field does not show yet was, or else what it holds. */
  function contentOf(field: Field, source = field.source): unknown {
    const [value, cause] = given.get(field) ?? [];
    if (cause === 'restore' && field.unseen === true) return value;
    return (source?.held?.(field) ?? [Array.isArray(field.unseen) ? field.unseen : field.value])[0];
  }

  const values: Owned<Values> = {
    record,
    settling,
    clock: 0,
    editedAt: 0,
    unnamedEditedAt: 0,
    tick: () => ++values.clock,

    markEdited(field, cause) {
      // An edit that is put back is as old as it was.
      if (cause === 'restore' && form.baselines.isEdited(field as Field)) return;
      values.editedAt = values.tick();
      if (!field) values.unnamedEditedAt = values.clock;
      else {
        (field as Owned<Field>).editedAt = values.clock;
        if (cause === 'restore') return;
        given.delete(field);
        form.display.edit(field, cause);
      }
    },

    toText: (field, value) => toRawValue(field.standIns ?? field, value, form.hooks.format),

    shows,
    contentOf,
    wasGiven: (field) => given.has(field),

    read(field, cause) {
      const before = field.value;
      if (!take(field)) return false;
      const last = given.get(field);
      const isMangled = !cause && form.baselines.isMangled(field);
      const reason =
        cause ??
        settling.get(field) ??
        // A widget may take longer over a write than we waited for it.
        (last && field.elements.some(isConcealed) && shows(field, last[0]) ? last[1] : undefined) ??
        (isMangled || form.baselines.isTidying(field, before) ? 'default' : 'script');
      if (reason === 'person') settling.delete(field);
      if (reason !== 'default') values.markEdited(field, reason);
      form.baselines.compare(field, reason);
      form.settle.spread(field, reason);
      form.hooks.edit?.(field, reason);
      if ((overtaken.delete(field) && settling.has(field)) || isMangled) values.retry(field);
      return true;
    },

    readMarkup(field: Owned<Field>, mayCount) {
      const { elements, isLeftOut, key } = field;
      const isKept = form.hooks.keeps?.(key);
      field.isOff = elements.length > 0 && elements.every(isDisabled);
      field.countsDisabled = isKept;
      // An app may disable its fields while a submit waits. They are judged and sent all the same.
      field.isLeftOut =
        field.isOff &&
        !isKept &&
        !mayCount &&
        (isLeftOut || !record.live.has(field.name) || !form.submit.isUndecided());
      return isLeftOut !== field.isLeftOut;
    },

    write(field, value, cause) {
      const { source } = field;
      if (cause === 'script') values.read(field);
      const differs = !shows(field, value);
      const [earlier] = given.get(field) ?? [value];
      const isOvertaking = !differs && settling.has(field) && !shows(field, earlier);
      // First, so that an error which the page's `onChange` sets in answer stays.
      if (cause === 'restore' || ((differs || isOvertaking) && cause !== 'default'))
        values.markEdited(field, cause);
      // What follows from the write is a part of that one edit.
      const reason = cause === 'script' ? 'restore' : cause;
      if (isOvertaking) {
        overtaken.add(field);
        settling.set(field, reason);
      }
      if (differs || isOvertaking || cause === 'default') given.set(field, [value, reason]);
      const written = given.get(field);
      if (differs || source?.held) source?.write(field, value, reason);
      // The write's own event may have had the app render, and take a kept field's control away.
      if (field.source !== source) field.source?.write(field, value, reason);
      const changed = values.read(field, reason);
      // The owner rendered in answer, and that brought a newer value, which it could not yet hear of.
      if (written !== given.get(field)) values.retry(field);
      if (changed) return;
      if (differs || cause === 'default') form.baselines.compare(field, reason);
      // The same text may stand for another value.
      form.resolver.cancel(field);
      if (!source?.held) return;
      form.store.touch(field.key);
      form.hooks.edit?.(field, reason);
    },

    retry(field) {
      const last = given.get(field);
      if (last && !shows(field, last[0])) values.write(field, ...last);
    },

    expect(field, cause) {
      settling.set(field, cause);
      form.attachment.events?.later();
    },

    stopExpecting: () => settling.clear(),

    arrive(field, before, isRenumbered) {
      const { value, elements } = field;
      // A value that belongs to its name is carried over to whatever holds that name now.
      const isCarried =
        before?.source &&
        !field.isContinued &&
        (before.source !== field.source ||
          (form.hooks.keeps?.(field.key) &&
            elements.length > 0 &&
            !elements.some((element) => before.elements.includes(element))));
      // A widget that unmounts before it has rendered a write still holds its old value.
      const due = settling.has(field) && before?.elements.some(isConcealed) && given.get(field);
      const carried: [unknown] | undefined = isCarried
        ? [due && !shows(field, due[0]) ? due[0] : contentOf(field, before.source)]
        : undefined;
      // While rows are renumbered one by one, two radio groups share a name and one loses its choice.
      if (
        !field.isPlain &&
        before?.elements[0] === elements[0] &&
        elements[0]?.type === 'radio' &&
        !readValue(field)
      ) {
        writeValue(field, value);
      }
      // A rename is a re-key. Whatever else has changed on the control, the observer reports.
      if (!isRenumbered) values.readMarkup(field);
      const changed = take(field, !record.live.has(field.name));
      if (isRenumbered && !changed) form.baselines.renumber(field);
      else form.baselines.arrive(field, before, changed, carried);
      return value !== field.value;
    },

    vacate: ({ name }) => record.set(name, undefined),
  };
  return values;
}
