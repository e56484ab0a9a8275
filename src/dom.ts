export type { SchemaResolver, SubmitResult } from './data/resolver';
export type { FieldName } from './data/shape';
export { createForm } from './form/create-form';
export type {
  Config,
  FieldError,
  FormState,
  FormStore,
  NumberOfRequiredFields,
  ValidationEntry,
  Value,
} from './form/types';
