import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import type { FieldError } from '../types/state';
import type { Failure, Field } from './contract/field';
import type { Form } from './contract/form';
import { createRecord, type VersionedRecord } from './versioned-record';

/** The verdicts that show. Only `display` has one of these. */
export interface Errors {
  record: VersionedRecord<FieldError<RawValue, unknown>>;
  failures: Map<Field, Failure>;
  /** Shows a field's verdict: a failure, or with none, a pass. */
  show(field: Field, failure?: Failure): void;
  /** Takes a field's verdict away. The name of one that has left the form may be another's by now. */
  remove(field: Field, isInForm?: boolean): void;
  /** Takes a field's entry from under its name. What it returns puts it under the new one. */
  vacate(field: Field): (() => void) | undefined;
}

export function createErrors(form: Pick<Form, 'store' | 'hooks'>): Errors {
  const record = createRecord<FieldError<RawValue, unknown>>();
  const failures = new Map<Field, Failure>();

  function setFailure(field: Field, failure: Failure | undefined): void {
    const before = failures.get(field);
    if (failure) failures.set(field, failure);
    else failures.delete(field);
    // One who reads only this field need not hear that it still passes.
    form.store.touch(before || failure ? field.key : undefined);
    if (!failure !== !before) form.hooks.verdict?.(field);
  }

  function enter({ name, value }: Field, failure: Failure | undefined): void {
    // The form's own error has the empty name, and shows as `formError` instead.
    if (!name) return;
    record.set(
      name,
      failure
        ? {
            name,
            value,
            isInvalid: true,
            code: failure.code,
            message: failure.message,
            errorType: 'invalidFormat',
          }
        : { name, value, isInvalid: false, message: '' },
    );
  }

  function remove(field: Field, isInForm = true): void {
    if (!failures.has(field) && !record.live.has(field.name)) return;
    if (isInForm) record.set(field.name, undefined);
    setFailure(field, undefined);
  }

  return {
    record,
    failures,
    remove,
    show(field, failure) {
      // A name that only ever held a stray error leaves nothing behind.
      if (!failure && !field.source && !form.hooks.membersOf?.(field)) return remove(field);
      const shown = failures.get(field);
      const isNew =
        failure?.code !== shown?.code ||
        !same(failure?.message, shown?.message) ||
        (field.name && !record.live.has(field.name));
      if (isNew) enter(field, failure);
      if (isNew || !same(failure?.messages, shown?.messages)) setFailure(field, failure);
    },
    vacate(field) {
      if (!record.live.has(field.name)) return;
      record.set(field.name, undefined);
      return () => {
        enter(field, failures.get(field));
        form.store.touch(field.key);
      };
    },
  };
}
