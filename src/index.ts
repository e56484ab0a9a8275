export type { SchemaResolver, SubmitResult } from './data/resolver';
export type { FieldName } from './data/shape';
export type {
  Config,
  FieldError,
  FieldStatus,
  FormState,
  FormStore,
  NumberOfRequiredFields,
  ValidationEntry,
  Value,
} from './form/types';
export { FormProvider, useFormContext } from './react/context';
export type { FormView } from './react/form-view';
export { useField } from './react/use-field';
export { type FieldList, type ListRow, useFieldList } from './react/use-field-list';
export { type RapidForm, useRapidForm } from './react/use-rapid-form';
