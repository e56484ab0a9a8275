export type { SchemaResolver, SubmitResult } from './data/resolver';
export type { FieldName } from './data/shape';
export type { AutosaveStatus } from './features/autosave';
export type { DraftOptions } from './features/draft';
export type { ListedError } from './features/error-list';
export { FormProvider, useFormContext } from './react/context';
export type { FormView } from './react/form-view';
export { type Autosave, type AutosaveOptions, useAutosave } from './react/use-autosave';
export { type FieldControl, useControl } from './react/use-control';
export { useData, useValue } from './react/use-data';
export { type Draft, useDraft } from './react/use-draft';
export { useErrorList } from './react/use-error-list';
export { useField } from './react/use-field';
export { type FieldList, type ListRow, useFieldList } from './react/use-field-list';
export { useLeaveWarning } from './react/use-leave-warning';
export { type RapidForm, useRapidForm } from './react/use-rapid-form';
export { type Steps, useSteps } from './react/use-steps';
export type { Config } from './types/config';
export type { ValidationEntry } from './types/rules';
export type {
  FieldError,
  FieldStatus,
  FormState,
  NumberOfRequiredFields,
  Value,
} from './types/state';
export type { FormStore } from './types/store';
