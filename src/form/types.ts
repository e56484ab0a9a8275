import type { AdapterMarks } from '../data/adapter-marks';
import type { RawValue, SchemaResolver } from '../data/resolver';
import type { Config } from '../types/config';
import type { FieldError, FormState, Value } from '../types/state';
import type { FormMethods } from '../types/store';

export type { Config } from '../types/config';
export type { ErrorCode, MessageCode } from '../types/messages';
export type { BareRule, EventType, RuleInput, ValidationEntry } from '../types/rules';
export type {
  FieldError,
  FieldStatus,
  FormState,
  NumberOfRequiredFields,
  Value,
} from '../types/state';
export type { FormMethods, FormStore } from '../types/store';

// Inside the library, any name is a field's, a value may be a list, and a message is anything.

export type AnyConfig = Omit<
  Config<unknown, unknown, unknown>,
  'defaultValues' | 'onInvalid' | 'resolver'
> & {
  defaultValues?: object | undefined;
  resolver?: (SchemaResolver<unknown, unknown, unknown> & AdapterMarks) | undefined;
  onInvalid?: (errors: AnyState['errors']) => void;
};

export interface AnyState extends Omit<FormState<unknown, unknown>, 'values' | 'errors'> {
  readonly values: Record<string, Value<RawValue>>;
  readonly errors: Record<string, FieldError<RawValue, unknown>>;
}

export interface AnyMethods extends Omit<FormMethods<unknown, unknown>, 'getValues'> {
  getValues(): Record<string, RawValue>;
}
