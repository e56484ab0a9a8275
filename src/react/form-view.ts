import type { Untyped } from '../data/shape';
import { kernelOf } from '../kernel/create-kernel';
import type { FormState } from '../types/state';
import type { FormMethods, FormStore } from '../types/store';
import type { Snapshots } from './use-snapshot';

/** What `useFormContext` returns: a form's state and methods, with the form object itself. */
export interface FormView<in out Shape = Untyped, Message = string, in out Data = Shape>
  extends FormState<Shape, Message>,
    FormMethods<Shape, Message> {
  /** The form object, for `useField`, `useFieldList` and `FormProvider`. */
  store: FormStore<Shape, Message, Data>;
}

/** A form's live state and its methods as one object, with `extra` members beside them. */
export function viewOf<View>(store: FormStore, extra?: object): Snapshots<View> {
  const { methods, store: state } = kernelOf(store);
  const view = Object.defineProperties(
    { ...methods, ...extra, store },
    Object.getOwnPropertyDescriptors(state.live),
  );
  return { read: () => view as View, subscribe: store.subscribe };
}
