import type { FieldName } from '../data/shape';
import { errorList, type ListedError } from '../features/error-list';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore, KnownMessage } from '../types/store';
import { useStore } from './context';
import { useSnapshot } from './use-snapshot';

/**
 * Each field's error that shows, in the page's order, for a summary. Those of fields that are off
 * the page come last, and `formError` is not among them.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * useErrorList(store).map(({ name, label, message, focus }) => (
 *   <button key={name} type="button" onClick={focus}>{label}: {message}</button>
 * ));
 */
export function useErrorList<Shape = unknown, Message = string>(
  store?: FormStore<Shape, Message>,
): readonly ListedError<FieldName<Shape>, KnownMessage<Message>>[];
export function useErrorList(store?: FormStore): readonly ListedError<string, unknown>[] {
  const form = kernelOf(useStore('useErrorList', store));
  return useSnapshot(
    () => ({ read: form.use(errorList).read, subscribe: form.store.subscribe }),
    [form],
  );
}
