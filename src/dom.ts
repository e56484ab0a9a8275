export type { SchemaResolver, SubmitResult } from './data/resolver';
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
