import { call, get } from '../dom/native';
import { isControlled } from '../dom/react-props';
import { coreOf, createForm } from '../form/create-form';
import type { Config, FormStore } from '../form/types';
import { renderNow } from './use-tracked';

/** What joins one `useRapidForm` to its form object, across renders. */
export interface Binding {
  store: FormStore;
  /** Takes the hook's config, before any ref of the same commit is called. */
  onRender(config: Config | undefined): void;
  refValidation(form: HTMLFormElement | null, config?: Config): void;
  /** Runs after each commit of the hook's component. */
  onCommit(): undefined;
  /** Runs when the hook's component unmounts, and when StrictMode only pretends that it does. */
  onUnmount(): void;
  /** Runs in the commit that unmounts it for good, even if it was hidden. */
  onRemove(): void;
}

export function createBinding(initial: Config | undefined): Binding {
  const store: FormStore = createForm();
  const { registry, sync } = coreOf(store);
  let hookConfig = initial;
  let refConfig: Config | undefined;
  let applied: (Config | undefined)[] = [];
  let leaving = false;
  /** Forms that still held the ref when another took it, as during an exit animation. */
  let superseded: [HTMLFormElement, Config | undefined][] = [];

  function configure(): void {
    if (applied[0] === hookConfig && applied[1] === refConfig) return;
    applied = [hookConfig, refConfig];
    store.configure({ ...hookConfig, ...refConfig });
  }

  /** Detaches the form, if its ref was given `null` and has not been given the form again. */
  function release(): void {
    const { form } = registry;
    if (!leaving || !form) return;
    // Suspense and Activity take the ref off a form that they only hide.
    const isHidden = call<unknown>(form, 'closest', '[style*="none !important"]');
    const count = superseded.length;
    superseded = superseded.filter(([other]) => get(other, 'isConnected'));
    if (get(form, 'isConnected') && (isHidden || superseded.length < count)) {
      // The `null` was for the form that has gone.
      leaving = !!isHidden;
      return;
    }
    store.detach();
    const heir = superseded.pop();
    if (heir && !get(form, 'isConnected')) binding.refValidation(...heir);
  }

  const binding: Binding = {
    store,

    onRender(config) {
      // A config that outlives a render is applied again, which shows that it is no inline one.
      if (config === hookConfig && registry.form && !refConfig) applied = [];
      hookConfig = config;
    },

    refValidation(form, config) {
      // An inline ref gets `null` and then the same form on every render, within one commit.
      const wasHeld = !leaving;
      leaving = !form;
      if (!form) return queueMicrotask(release);
      if (form !== registry.form) {
        superseded = superseded.filter(([other]) => other !== form);
        if (registry.form && wasHeld) superseded.push([registry.form, refConfig]);
        store.detach();
      }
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

    onRemove: () => queueMicrotask(release),

    onUnmount() {
      if (registry.form && !get(registry.form, 'isConnected')) release();
    },
  };
  sync.render = renderNow;
  // Applied now, so that the errors of a `result` are in the server's HTML.
  configure();
  return binding;
}
