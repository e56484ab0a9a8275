export { createForm } from './create-form';
export type { SchemaResolver, SubmitResult } from './data/resolver';
export type { FieldName } from './data/shape';
export type { Config } from './types/config';
export type { ValidationEntry } from './types/rules';
export type { FieldError, FormState, NumberOfRequiredFields, Value } from './types/state';
export type { FormStore } from './types/store';
