import { toKey } from '../data/names';
import { coreOf } from '../form/create-form';
import type { FieldStatus, FormStore } from '../form/types';
import { useStore } from './context';
import { useTracked } from './use-tracked';

/**
 * One field's state. The component renders again only for what it has read of that field.
 *
 * @param store The hook's `store`. Inside a `FormProvider` it can be left out.
 */
export function useField<Shape = unknown, Message = string, Data = Shape>(
  name: string,
  store?: FormStore<Shape, Message, Data>,
): FieldStatus<string, Message> {
  const form = useStore('useField', store);
  return useTracked(() => {
    const key = toKey(name);
    const { state } = coreOf(form);
    return {
      read: () => state.field(key) as FieldStatus<string, Message>,
      subscribe: (listener) => form.subscribe(listener, name),
    };
  }, [form, name]);
}
