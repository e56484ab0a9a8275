import type { RawValue } from '../data/resolver';
import type { Settings } from './config';
import type { Defaults } from './defaults';
import type { Delivery } from './delivery';
import type { Errors } from './errors';
import { blankField, type Fields } from './field';
import { builtInMessage } from './messages';
import type { Notifier } from './notifier';
import type { Structure } from './structure';
import type { Submitter } from './submit';
import type { Sync } from './sync';
import type { AnyState, FieldStatus } from './types';
import type { Validity } from './validity';
import type { Values } from './values';
import type { Verdicts } from './verdicts';

export interface State {
  /** Each member is worked out when it is read, and so is always current. */
  live: AnyState;
  /** The state as it is now. The same object until something changes. */
  snapshot(): AnyState;
  field(key: string): FieldStatus<RawValue, unknown>;
}

/** The public state, put together from the modules that own its parts. */
export function createState(
  registry: Fields,
  settings: Settings,
  values: Values,
  defaults: Defaults,
  validity: Validity,
  verdicts: Verdicts,
  structure: Structure,
  errors: Errors,
  submitter: Submitter,
  delivery: Delivery,
  sync: Sync,
  notifier: Notifier,
): State {
  let snapshot: AnyState;
  let snapshotVersion: number;

  const live: AnyState = {
    get values() {
      return values.record.capture()();
    },
    get errors() {
      return errors.record.capture()();
    },
    get numberOfRequiredFields() {
      return structure.countRequired();
    },
    get formError() {
      return (
        registry.fields.get('')?.failure?.message ??
        (verdicts.crashed.size ? builtInMessage(settings.config, 'unexpected') : undefined)
      );
    },
    get isValid() {
      return submitter.phase !== 'holding' && validity.isValid();
    },
    get isDirty() {
      return defaults.dirty.size > 0 || !!defaults.lists?.isDirty();
    },
    get isValidating() {
      return submitter.phase === 'holding' || sync.isWaiting();
    },
    get isSubmitting() {
      return delivery.isSubmitting;
    },
    get submitCount() {
      return submitter.count;
    },
  };

  function takeSnapshot(): AnyState {
    const readValues = values.record.capture();
    const readErrors = errors.record.capture();
    const { numberOfRequiredFields, formError, isDirty, isValidating, isSubmitting, submitCount } =
      live;
    let isValid: boolean | undefined;
    return {
      get values() {
        return readValues();
      },
      get errors() {
        return readErrors();
      },
      get isValid() {
        isValid ??= live.isValid;
        return isValid;
      },
      numberOfRequiredFields,
      formError,
      isDirty,
      isValidating,
      isSubmitting,
      submitCount,
    };
  }

  return {
    live,
    snapshot() {
      if (snapshotVersion !== notifier.version) snapshot = takeSnapshot();
      snapshotVersion = notifier.version;
      return snapshot;
    },
    field(key) {
      const field = registry.fields.get(key) ?? blankField(key, key);
      return {
        // Before the form is attached, the value that the field is about to be given.
        value: registry.form ? field.value : (defaults.wantedBy(field) ?? ''),
        error: field.failure?.message,
        isInvalid: !!field.failure,
        isDirty: defaults.dirty.has(field),
        isTouched: !!field.touched,
        isValidating: verdicts.waiting.has(field),
      };
    },
  };
}
