import { nest, valueAt } from '../data/nest';
import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import { isChoice, isConcealed } from '../dom/controls';
import { isControlled, isMirror } from '../dom/react-props';
import { readValue } from '../dom/read';
import { toRawValue, writeValue } from '../dom/write';
import type { Settings } from './config';
import type { FieldState } from './field';
import type { Lists } from './lists';
import type { Values } from './values';

export interface Defaults {
  /** The newest `defaultValues`, nested. */
  source: unknown;
  /** Set by the first `useFieldList`, whose rows carry their own defaults. */
  lists?: Lists;
  /** Counts edits, so that one can be told to be later than a submit. */
  clock: number;
  /** The count at the last `resetDirty`, before which edits no longer hold a default off. */
  cleanAt: number;
  isEdited(field: FieldState): boolean;
  dirty: Set<FieldState>;
  /** Fields that we have just written or reset, and whose widget or React may still respond. */
  settling: Set<FieldState>;
  replace(values: object | undefined): void;
  /** What a field would hold for one of the app's values. */
  toRaw(field: FieldState, value: unknown): RawValue;
  /** What `defaultValues` holds for a field. */
  wantedBy(field: FieldState): RawValue | undefined;
  /** Takes note of a field that is seen for the first time. */
  adopt(field: FieldState): void;
  /** Gives a field its newest default, unless it was edited. Says whether its value changed. */
  follow(field: FieldState, again?: boolean): boolean;
  /** Gives a field its default, edited or not. */
  restore(field: FieldState): void;
  /** Accepts a changed value as the new baseline, if it was no edit. Says whether it did. */
  absorb(field: FieldState): boolean;
  /** Makes a field's value, or the one given, its baseline. */
  rebase(field: FieldState, baseline?: RawValue): void;
  /** Works out whether a field is dirty. */
  compare(field: FieldState): void;
}

/** Whether something other than the markup decides a field's value. */
function isManaged({ elements }: FieldState): boolean {
  return elements.some((element) => isConcealed(element) || isControlled(element));
}

/** Default values and dirtiness. */
export function createDefaults(
  settings: Settings,
  values: Values,
  onDirty: (key: string) => void,
  onSettling: () => void,
): Defaults {
  const dirty = new Set<FieldState>();
  const settling = new Set<FieldState>();

  function isEdited(field: FieldState): boolean {
    return field.editedAt > defaults.cleanAt;
  }

  function compare(field: FieldState): void {
    const isDirty = field.elements.length > 0 && !same(field.value, field.baseline);
    if (isDirty === dirty.has(field)) return;
    dirty[isDirty ? 'add' : 'delete'](field);
    onDirty(field.key);
  }

  function rebase(field: FieldState, baseline = field.value): void {
    field.baseline = baseline;
    compare(field);
  }

  function toRaw(field: FieldState, value: unknown): RawValue {
    return toRawValue(field, value, settings.config.resolver?.['~offset']);
  }

  function wantedBy(field: FieldState): RawValue | undefined {
    const { lists, source } = defaults;
    const value = lists ? lists.defaultAt(field.key) : source && valueAt(source, field.key);
    return value === undefined ? value : toRaw(field, value);
  }

  /** React rewrites the markup's default of an input that it controls, so we keep the first. */
  function fallback(field: FieldState): RawValue {
    const remembered = field.overwritten || field.elements.some(isControlled);
    return remembered ? toRaw(field, field.initial) : readValue(field, true);
  }

  function write(field: FieldState, target: RawValue): boolean {
    if ((same(target, field.value) && field.unseen !== true) || field.elements.some(isMirror)) {
      rebase(field);
      return false;
    }
    const managed = isManaged(field);
    field.overwritten ||= field.elements[0]?.type === 'hidden';
    // First, because React may render before the write has returned.
    if (managed) {
      settling.add(field);
      onSettling();
    }
    const before = field.value;
    writeValue(field, target, managed);
    values.read(field);
    // Not the target: the browser may have cleaned the text up, or have no such option.
    rebase(field);
    return before !== field.value;
  }

  const defaults: Defaults = {
    source: undefined,
    clock: 0,
    cleanAt: 0,
    isEdited,
    dirty,
    settling,
    toRaw,
    wantedBy,
    rebase,
    compare,

    replace(next) {
      defaults.source = next && nest(Object.entries(next));
    },

    adopt(field) {
      const markup = readValue(field, true);
      // Text that differs from the markup's was typed before we arrived.
      const typed =
        !same(markup, field.value) && !(field.elements.some(isChoice) && isManaged(field));
      field.initial = typed ? markup : field.value;
      if (typed) field.editedAt = ++defaults.clock;
      rebase(field, field.initial);
    },

    follow(field, again) {
      const wanted = wantedBy(field);
      // An edit that `resetDirty` made clean stands until the default itself changes.
      const retries = again && wanted !== undefined && (!field.editedAt || isEdited(field));
      if (same(wanted, field.followed) && !retries) return false;
      field.followed = wanted;
      const target = wanted ?? fallback(field);
      if (isEdited(field)) {
        rebase(field, target);
        return false;
      }
      field.editedAt = 0;
      return write(field, target);
    },

    restore(field) {
      values.read(field);
      field.followed = wantedBy(field);
      field.editedAt = 0;
      write(field, field.followed ?? fallback(field));
      settling.add(field);
    },

    absorb(field) {
      const absorbed =
        settling.has(field) ||
        (!isEdited(field) &&
          field.followed === undefined &&
          !field.unseen &&
          !isManaged(field) &&
          same(field.value, readValue(field, true)));
      if (absorbed) rebase(field);
      return absorbed;
    },
  };
  return defaults;
}
