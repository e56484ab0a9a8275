export type { SchemaResolver, SubmitResult } from './data/resolver';
export type {
  Config,
  FieldError,
  FormState,
  FormStore,
  NumberOfRequiredFields,
  ValidationEntry,
  Value,
} from './form/types';
export { FormProvider, useFormContext } from './react/context';
export { useField } from './react/use-field';
export { type ListRow, useFieldList } from './react/use-field-list';
export { useRapidForm } from './react/use-rapid-form';
