import { get } from '../dom/native';
import { isControlled } from '../dom/react-props';
import { coreOf, createForm } from '../form/create-form';
import type { Config, FormStore } from '../form/types';
import { renderNow } from './use-tracked';

/** What joins one `useRapidForm` to its form object, across renders. */
export interface Binding {
  store: FormStore;
  /** The config of the hook's latest committed render. */
  hookConfig: Config | undefined;
  refValidation(form: HTMLFormElement | null, config?: Config): void;
  /** Runs after each commit of the hook's component. */
  onCommit(): undefined;
  /** Runs when the hook's component unmounts, and when StrictMode only pretends that it does. */
  onUnmount(): void;
}

export function createBinding(initial: Config | undefined): Binding {
  const store: FormStore = createForm();
  const { registry, sync } = coreOf(store);
  let refConfig: Config | undefined;
  let applied: (Config | undefined)[] = [];
  let leaving = false;

  function configure(): void {
    if (applied[0] === binding.hookConfig && applied[1] === refConfig) return;
    applied = [binding.hookConfig, refConfig];
    store.configure({ ...binding.hookConfig, ...refConfig });
  }

  /** Detaches the form, if its ref was given `null` and has not been given the form again. */
  function release(): void {
    if (leaving) store.detach();
  }

  const binding: Binding = {
    store,
    hookConfig: initial,

    refValidation(form, config) {
      // An inline ref gets `null` and then the same form on every render, within one commit.
      leaving = !form;
      if (!form) return queueMicrotask(release);
      if (form !== registry.form) store.detach();
      refConfig = config;
      configure();
      store.attach(form);
    },

    onCommit() {
      release();
      configure();
      sync.absorb();
      // A controlled select gives no sign of the value that this render gave it.
      sync.sweep(registry.silent.filter((control) => control.options && isControlled(control)));
      sync.update();
    },

    onUnmount() {
      if (registry.form && !get(registry.form, 'isConnected')) release();
    },
  };
  sync.render = renderNow;
  // Applied now, so that the errors of a `result` are in the server's HTML.
  configure();
  return binding;
}
