import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react';
import { misuse } from '../kernel/misuse';
import type { FormStore } from '../types/store';
import { type FormView, viewOf } from './form-view';
import { useTracked } from './use-tracked';

const StoreContext = /* @__PURE__ */ createContext<object | undefined>(undefined);

/** The form object that a hook was given, or else the nearest provider's. */
export function useStore(hook: string, given?: object): FormStore {
  const provided = useContext(StoreContext);
  const store = given ?? provided;
  if (!store || !('subscribe' in store)) misuse('store', hook);
  // On a lite form, the other hooks would ignore rules and edits.
  if (!(store as FormStore).getState && !/^(useField|FormDevtools)$/.test(hook))
    misuse('lite', hook);
  return store as FormStore;
}

/** Supplies `store` to the hooks in the components below. */
export function FormProvider(props: { store: FormStore; children?: ReactNode }): ReactElement {
  return createElement(StoreContext.Provider, { value: props.store }, props.children);
}

/** The state and methods of the nearest `FormProvider`'s form, under a subscription of its own. */
export function useFormContext<Shape = unknown, Message = string, Data = Shape>(): FormView<
  Shape,
  Message,
  Data
> {
  const store = useStore('useFormContext');
  return useTracked(() => viewOf<FormView<Shape, Message, Data>>(store), [store]);
}
