import { toKey } from '../data/names';
import { nest, valueAt } from '../data/nest';
import { readValue } from '../dom/read';
import { takeInventory } from '../dom/registry';
import { focusFirst } from '../dom/visible-control';
import { writeValue } from '../dom/write';
import type { Changes } from './changes';
import type { Defaults } from './defaults';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';
import type { Resetter } from './reset';
import type { ResolverRuns } from './resolver-runs';
import { showServerErrors } from './server-errors';
import type { Sync } from './sync';
import type { AnyMethods } from './types';
import type { Values } from './values';
import type { Verdicts } from './verdicts';
import { isInScope, type Verifier } from './verify';

/** `onClick={reset}` passes its event, which holds no values. */
export function unlessEvent<T>(value: T): T | undefined {
  return typeof (value as Event | undefined)?.preventDefault === 'function' ? undefined : value;
}

function toKeys(names: string | readonly string[] | undefined): string[] | undefined {
  return unlessEvent(names) === undefined ? undefined : [names as string].flat().map(toKey);
}

export function createMethods(
  registry: Fields,
  values: Values,
  defaults: Defaults,
  changes: Changes,
  resolver: ResolverRuns,
  verdicts: Verdicts,
  verifier: Verifier,
  errors: Errors,
  resetter: Resetter,
  sync: Sync,
): AnyMethods {
  const { catchUp, refresh, update } = sync;

  /** Has rows rendered that were added or removed a moment ago. React refuses to inside an effect. */
  function pendingRows(): Promise<void> | undefined {
    return defaults.lists?.isAhead() ? Promise.resolve().then(sync.render) : undefined;
  }

  function fieldsIn(keys: string[] | undefined): FieldState[] {
    return [...registry.fields.values()].filter((field) => isInScope(field.key, keys));
  }

  function assign(field: FieldState, value: unknown): void {
    field.overwritten ||= field.elements[0]?.type === 'hidden';
    // Marked first, so that the page's `onChange` may set an error that stays.
    changes.markEdited(field);
    writeValue(field, defaults.toRaw(field, value), true);
    field.armed = undefined;
    if (values.read(field)) changes.propagate(field, true);
    else if (field.validated) verdicts.recheck(field, true);
  }

  function setValues(next: object): void {
    catchUp();
    const nested = nest(Object.entries(next));
    for (const field of fieldsIn(undefined)) {
      const value = valueAt(nested, field.key);
      if (value !== undefined && field.elements.length) assign(field, value);
    }
    update();
  }

  return {
    getValues: () =>
      Object.fromEntries(
        [...takeInventory(registry.form).named.values()].map((field) => [
          field.name,
          readValue(field),
        ]),
      ),

    setValues,

    setValue(name, value) {
      catchUp();
      const field = registry.fields.get(toKey(name));
      if (!field?.elements.length) return setValues({ [name]: value });
      assign(field, value);
      update();
    },

    setErrors(messages) {
      catchUp();
      showServerErrors(registry, errors, { errors: messages });
      update();
    },

    clearErrors(names) {
      catchUp();
      for (const field of fieldsIn(toKeys(names))) verdicts.clear(field);
      update();
    },

    async validate(names, options) {
      const keys = toKeys(names);
      const { epoch } = resetter;
      const rows = pendingRows();
      if (rows) await rows;
      refresh();
      for (const field of fieldsIn(keys)) changes.outdate(field);
      resolver.cancel();
      // A form that is reset or unmounted meanwhile has not been found valid.
      while (registry.form && epoch === resetter.epoch) {
        const outcome = verifier.verify(keys, options?.silent);
        update();
        if (typeof outcome === 'boolean') return outcome;
        await outcome;
        refresh();
      }
      return false;
    },

    reset(next) {
      catchUp();
      if (unlessEvent(next)) defaults.replace(next);
      resetter.reset();
    },

    resetDirty() {
      refresh();
      defaults.cleanAt = defaults.clock;
      for (const field of registry.fields.values())
        if (field.elements.length) defaults.rebase(field);
      defaults.lists?.rebase();
      update();
    },

    focus(name) {
      const move = (): boolean => {
        catchUp();
        update();
        return fieldsIn([toKey(name)]).some((field) => focusFirst(field.elements));
      };
      if (!pendingRows()?.then(move)) move();
    },

    getElement: (name) => takeInventory(registry.form).named.get(toKey(name))?.elements[0] ?? null,
  };
}
