import { toKey } from '../data/names';
import type { DataAt, FieldName, OrUntyped, PartOf } from '../data/shape';
import { watchedData } from '../features/watched-data';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore } from '../types/store';
import { useStore } from './context';
import { useSnapshot } from './use-snapshot';

function useWatched(hook: string, store: object | undefined, name?: string): unknown {
  const form = useStore(hook, store);
  return useSnapshot(
    () => ({
      read: kernelOf(form)
        .use(watchedData)
        .readerOf(name && toKey(name)),
      subscribe: form.subscribe,
    }),
    [form, name],
  );
}

/**
 * The whole form, nested and converted by the adapter but not validated. Text that cannot be
 * converted is `undefined`. The component renders again for every change.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 */
export function useData<Shape = unknown>(store?: FormStore<Shape>): PartOf<OrUntyped<Shape>> {
  return useWatched('useData', store) as PartOf<OrUntyped<Shape>>;
}

/**
 * One field or group, converted by the adapter but not validated. Text that cannot be converted is
 * `undefined`. The component renders again only when that value changes.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * const quantity = useValue('quantity', store) ?? 0;
 */
export function useValue<Shape = unknown, Name extends FieldName<Shape> = FieldName<Shape>>(
  name: Name,
  store?: FormStore<Shape>,
): PartOf<DataAt<Shape, Name>> | undefined {
  return useWatched('useValue', store, name) as PartOf<DataAt<Shape, Name>>;
}
