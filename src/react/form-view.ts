import type { Untyped } from '../data/shape';
import { coreOf } from '../form/create-form';
import type { FormMethods, FormState, FormStore } from '../form/types';
import type { Source } from './use-tracked';

/** What `useFormContext` returns: a form's state and methods, with the form object itself. */
export interface FormView<in out Shape = Untyped, Message = string, in out Data = Shape>
  extends FormState<Shape, Message>,
    FormMethods<Shape, Message> {
  /** The form object, for `useField`, `useFieldList` and `FormProvider`. */
  store: FormStore<Shape, Message, Data>;
}

/** A form's live state and its methods as one object, with `extra` members beside them. */
export function viewOf<View>(store: FormStore, extra?: object): Source<View> {
  const { methods, state } = coreOf(store);
  const view = Object.defineProperties(
    { ...methods, ...extra, store },
    Object.getOwnPropertyDescriptors(state.live),
  );
  return { read: () => view as View, subscribe: store.subscribe };
}
