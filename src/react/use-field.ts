import { toKey } from '../data/names';
import type { FieldName, TextAt } from '../data/shape';
import { kernelOf } from '../kernel/create-kernel';
import type { FieldStatus } from '../types/state';
import type { FormStore, KnownMessage } from '../types/store';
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
    const state = kernelOf(form).store;
    let status: unknown;
    let readAt: number | undefined;
    return {
      read() {
        if (readAt !== state.version) status = state.statusOf(key);
        readAt = state.version;
        return status as FieldStatus<TextAt<Shape, Name>, KnownMessage<Message>>;
      },
      subscribe: (listener) => state.subscribe(listener, key),
    };
  }, [form, name]);
}
