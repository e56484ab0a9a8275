import { differByRow } from '../data/names';
import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import { isChoice, isConcealed, isUnparsable } from '../dom/controls';
import { isRemnantOf, readValue } from '../dom/read';
import type { Baseline, Cause, Field, Place } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Baselines } from './contract/parts';
import { isManaged, unseenOf } from './sources';

const NONE: [undefined] = [undefined];

/** A text less what an input mask, or the browser's tidying, adds and takes away. */
function essenceOf(text: RawValue): unknown {
  return typeof text === 'string' ? text.replace(/[\s()_/.,:+$€£-]/g, '') : text;
}

/** What each field is compared with, and returns to in a reset. */
export function createBaselines(form: Form): Baselines {
  const dirty = new Set<Field>();
  /** Fields that were filled after the person last did anything, and may yet be tidied. */
  const fresh = new Set<Field>();

  function isEdited(field: Field): boolean {
    return field.editedAt > (field.baseline?.cleanAt ?? 0);
  }

  function differs(field: Field, { value = '', unseen, own: [own] = NONE }: Baseline): boolean {
    // A widget may say "nothing" in another way than its default does.
    const isEmpty = (text: RawValue): boolean =>
      !text.length || (text === 'false' && !field.elements[0] && own == null);
    const isAsItWas =
      same(field.unseen, unseen) &&
      (same(field.value, value) || (isEmpty(field.value) && isEmpty(value)));
    // A control that could not show its default is blank, and yet to empty it is a change.
    if (own === undefined || (isAsItWas && (value.length || !isEdited(field)))) return !isAsItWas;
    return !form.values.shows(field, own);
  }

  function compare(field: Field, cause?: Cause): void {
    const base = field.baseline;
    if (base && cause === 'default') {
      base.value = field.value;
      base.unseen = field.unseen;
    }
    if (!field.source) fresh.delete(field);
    const isDirty = !!field.source && !!base && cause !== 'default' && differs(field, base);
    if (isDirty === dirty.has(field)) return;
    dirty[isDirty ? 'add' : 'delete'](field);
    form.store.touch(field.key);
    form.hooks.soil?.(field);
  }

  /** What a field returns to when the app has no default for it. */
  function fallback(field: Field, { initial }: Baseline): unknown {
    const [first] = field.elements;
    if (!first) return initial;
    // A hidden input's value is its markup, and React rewrites that of an input that it controls.
    const isRewritten =
      first.type === 'hidden' ? form.values.wasGiven(field) : isManaged(form.host, field);
    if (isRewritten) return initial;
    // React leaves a select's markup as it was when the prop changes.
    return (first.options && form.host.given(first, 'defaultValue')) ?? readValue(field, true);
  }

  function give(field: Field, base: Baseline, wanted: unknown, isSpared?: boolean): void {
    const target = wanted === undefined ? fallback(field, base) : wanted;
    base.followed = wanted;
    base.own = [wanted];
    base.wasGiven ||= wanted !== undefined;
    if (isEdited(field)) {
      base.value = form.values.toText(field, target);
      base.unseen = unseenOf(field, target);
      compare(field);
      form.resolver.cancel(field);
    } else if (isSpared) {
      compare(field, 'default');
      form.resolver.cancel(field);
    } else {
      if (field.elements.length) fresh.add(field);
      form.values.write(field, target, 'default');
    }
  }

  function follow(field: Field, again?: boolean): void {
    adapt(field, form.hooks.defaultOf?.(field.key), again);
  }

  function adapt(field: Field, wanted: unknown, again?: boolean): void {
    const base = field.baseline;
    // An edit that was made clean stands until the default itself changes.
    if (base && (!same(wanted, base.followed) || (again && base.own && wanted !== undefined))) {
      give(field, base, wanted, form.hooks.spares?.(field, wanted));
    }
  }

  function renumber(field: Field): void {
    const inRow = form.hooks.rowDefault?.(field.key);
    // Unless its row has brought its own, the default under its new number is another row's.
    if (inRow) adapt(field, inRow[0]);
    else (field.baseline as Baseline).followed = form.hooks.defaultOf?.(field.key);
  }

  /** Notes what a field's controls came with, and says whether that was typed before we arrived. */
  function adopt(field: Field, base: Baseline): boolean {
    const { host } = form;
    const { elements, value } = field;
    if (!elements.length) return false;
    const markup = readValue(field, true);
    const isTyped =
      (!same(markup, value) || !field.isPlain) &&
      (elements.some(host.hasDrifted) ||
        elements.some(isUnparsable) ||
        (!same(essenceOf(markup), essenceOf(value)) &&
          !(elements.some(isChoice) && isManaged(host, field))));
    base.initial = isTyped ? markup : value;
    fresh.add(field);
    return isTyped;
  }

  function isMangled(field: Field): boolean {
    return (
      !isEdited(field) &&
      !field.elements.some(form.host.isControlled) &&
      isRemnantOf(field, field.baseline?.value)
    );
  }

  /** Whether a control was given a value along with another `type`, and did not just lose text that this cannot show. */
  function isRetyped(field: Field, before: Place): unknown {
    const { isPlain, value, elements } = field;
    return (
      isPlain !== before.isPlain &&
      elements.length === before.elements.length &&
      elements[0] === before.elements[0] &&
      ((value && !isMangled(field)) || elements.some(form.host.isControlled))
    );
  }

  return {
    dirty,
    isEdited,
    isMangled,
    compare,
    follow,
    renumber,
    of: (field) => field.baseline,

    isTidying(field, before) {
      const { value, elements } = field;
      if (isEdited(field) || field.unseen || isManaged(form.host, field)) return false;
      const essence = essenceOf(value);
      return (
        (field.baseline?.followed === undefined && same(value, readValue(field, true))) ||
        (!elements.some(isChoice) &&
          essence === essenceOf(before) &&
          (fresh.has(field) || !essence))
      );
    },

    age() {
      fresh.forEach(form.input.notice);
      fresh.clear();
    },

    followMarkup(field) {
      const base = field.baseline;
      if (!base?.cleanAt || !base.own || base.followed !== undefined || isEdited(field)) return;
      if (!field.elements.some(isConcealed) && !isManaged(form.host, field)) {
        const target = form.values.toText(field, fallback(field, base));
        if (!same(target, field.value)) give(field, base, undefined);
      }
    },

    restore(field) {
      const base = field.baseline as Baseline;
      form.values.read(field, 'default');
      base.cleanAt = form.values.clock;
      give(field, base, form.hooks.defaultOf?.(field.key));
    },

    clean(field) {
      const base = field.baseline;
      if (!base) return;
      base.cleanAt = form.values.clock;
      if (!dirty.has(field)) return;
      base.own = undefined;
      compare(field, 'default');
    },

    accept(field, at) {
      const base = field.baseline;
      if (!base) return;
      base.cleanAt = at;
      if (dirty.has(field)) follow(field, true);
    },

    arrive(field: Owned<Field>, before, changed, carried) {
      const { values } = form;
      let base = field.baseline;
      if (!base) {
        // An edit of the list or group that had this name is no edit of the field.
        base = {
          value: '',
          unseen: undefined,
          initial: undefined,
          cleanAt: field.editedAt,
          own: NONE,
        };
        field.baseline = base;
        const isTyped = adopt(field, base);
        if (isTyped) {
          base.value = base.initial;
          values.markEdited(field, 'restore');
          field.elements.forEach(form.host.tellOwner);
        }
        compare(field, isTyped ? 'script' : 'default');
      } else if (carried) {
        adopt(field, base);
        const isEdit = isEdited(field);
        if (isEdit) values.write(field, carried[0], 'restore');
        else if (carried[0] === undefined) give(field, base, undefined);
        else if (base.own?.[0] === undefined) values.write(field, carried[0], 'default');
        compare(field);
      } else {
        // It is back and was typed in meanwhile, or its widget has new controls for a new pick.
        const isPick = field.isContinued && !fresh.has(field) && !values.settling.has(field);
        if (changed && (!before?.source || isPick || isRetyped(field, before)))
          values.markEdited(field, 'script');
        // More or fewer boxes to tick is no edit.
        const isTidy = !isEdited(field) && (field.isContinued || field.elements.some(isChoice));
        if (isTidy && field.isContinued && base.followed === undefined) base.initial = field.value;
        compare(field, isTidy ? 'default' : 'script');
        if (before?.source && differByRow(before.key, field.key)) return renumber(field);
        if (isEdited(field)) values.retry(field);
      }
      follow(field, true);
    },
  };
}
