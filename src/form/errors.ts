import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import { markInvalid } from '../dom/aria';
import type { Failure, FieldState } from './field';
import type { Notifier } from './notifier';
import { createRecord, type VersionedRecord } from './record';
import type { FieldError } from './types';

export interface Errors {
  record: VersionedRecord<FieldError<RawValue, unknown>>;
  /** The fields whose failure shows. */
  failing: Set<FieldState>;
  /** How many errors from outside have been shown, ever. */
  serverCount: number;
  /** Whether any failure that shows is the resolver's. */
  hasFromSchema(): boolean;
  /** Shows a field's verdict: a failure, or with none, a pass. */
  show(field: FieldState, failure?: Failure): void;
  /** Takes a field's verdict away, from under the name that it had. */
  remove(field: FieldState, name?: string): void;
}

/** The verdicts that show, in the `errors` record and as `aria-invalid`. */
export function createErrors(notifier: Notifier): Errors {
  const record = createRecord<FieldError<RawValue, unknown>>();
  const failing = new Set<FieldState>();

  function setFailure(field: FieldState, failure: Failure | undefined): void {
    if (!failure !== !field.failure) {
      field.unmark?.();
      field.unmark = failure && markInvalid(field);
    }
    field.failure = failure;
    failing[failure ? 'add' : 'delete'](field);
    notifier.touch(field.key);
  }

  function remove(field: FieldState, name = field.name): void {
    if (!field.failure && !record.live.has(name)) return;
    record.set(name, undefined);
    setFailure(field, undefined);
  }

  return {
    record,
    failing,
    remove,
    serverCount: 0,
    hasFromSchema() {
      for (const field of failing) if (field.failure?.code === 'schema') return true;
      return false;
    },
    show(field, failure) {
      const { name, value } = field;
      // A name that only ever held a stray error leaves nothing behind.
      if (!failure && !field.elements.length && !field.members) return remove(field);
      if (same(failure, field.failure) && (!name || record.live.has(name))) return;
      // The form's own error has the empty name, and shows as `formError` instead.
      if (name) {
        record.set(
          name,
          failure
            ? { name, value, isInvalid: true, ...failure, errorType: 'invalidFormat' }
            : { name, value, isInvalid: false, message: '' },
        );
      }
      setFailure(field, failure);
    },
  };
}
