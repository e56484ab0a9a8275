import { toKey } from '../data/names';
import type { FieldName, TextAt } from '../data/shape';
import { coreOf } from '../form/create-form';
import type { FieldStatus, FormStore } from '../form/types';
import type { KnownMessage } from '../types/store';
import { useStore } from './context';
import { useTracked } from './use-tracked';

/**
 * One field's state. The component renders again only for what it has read of that field.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 */
export function useField<
  Shape = unknown,
  Message = string,
  Name extends FieldName<Shape> = FieldName<Shape>,
>(
  name: Name,
  store?: FormStore<Shape, Message>,
): FieldStatus<TextAt<Shape, Name>, KnownMessage<Message>> {
  const form = useStore('useField', store);
  return useTracked(() => {
    const key = toKey(name);
    const { state } = coreOf(form);
    return {
      read: () => state.field(key) as FieldStatus<TextAt<Shape, Name>, KnownMessage<Message>>,
      subscribe: (listener) => form.subscribe(listener, name),
    };
  }, [form, name]);
}
