// Inside the library, any name is a field's, a value may be a list, and a message is anything.
import type { AdapterMarks } from '../data/adapter-marks';
import type { RawValue, SchemaResolver } from '../data/resolver';
import type { Config } from './config';
import type { FieldError, FormState, Value } from './state';
import type { FormMethods } from './store';

export type AnyConfig = Omit<
  Config<unknown, unknown, unknown>,
  'defaultValues' | 'record' | 'onInvalid' | 'resolver'
> & {
  defaultValues?: object | undefined;
  record?: object | null | undefined;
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
