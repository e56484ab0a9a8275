import { call, get } from '../dom/native';
import type { Feature } from '../kernel/contract/form';
import { createKernel, kernelOf } from '../kernel/create-kernel';
import { withWarnings } from '../presets/with-warnings';
import type { FormStore } from '../types/store';
import type { AnyConfig } from '../types/untyped';
import { flushRenders, quietly } from './flush';
import { reactHost } from './host';

type Config = AnyConfig | undefined;

/** What joins one `useRapidForm` to its form object, across renders. */
export interface Binding {
  store: FormStore;
  /** Takes the hook's config, before any ref of the same commit is called. */
  onRender(config: Config): void;
  /** Says that the render under way is one that a form has asked for. */
  onEcho(): void;
  refValidation(form: HTMLFormElement | null, config?: Config): void;
  /** Runs after each commit of the hook's component. */
  onCommit(): undefined;
  /** Takes the part of a ref that is set for as long as the component is shown. */
  onShown(isShown: unknown): void;
  /** Runs when the hook's component unmounts, and when StrictMode only pretends that it does. */
  onUnmount(): void;
  /** Runs in the commit that unmounts it for good, even if it was hidden. */
  onRemove(): void;
}

export function createBinding(features: Feature[], initial: Config): Binding {
  const store = createKernel(withWarnings(features), { ...reactHost, flush, quietly }) as FormStore;
  const { attachment, settings, settle, fields, baselines, input, host, hooks } = kernelOf(store);
  let hookConfig = initial;
  let refConfig: Config;
  let applied: Config[] = [];
  let isEcho = false;
  let isEchoDue = false;
  let leaving = false;
  /** Whether the hook's layout effects stand. React takes them down while it suspends the component. */
  let isCommitted = true;
  /** Forms that still held the ref when another took it, as during an exit animation. */
  let superseded: [HTMLFormElement, Config][] = [];

  function configure(): void {
    if (applied[0] === hookConfig && applied[1] === refConfig) return;
    applied = [hookConfig, refConfig];
    settings.configure({ ...hookConfig, ...refConfig }, isEcho);
  }

  function flush(): void {
    flushRenders();
    // A child's effect may submit before ours has run.
    configure();
  }

  /** Detaches the form, if its ref was given `null` and has not been given the form again. */
  function release(): void {
    const form = attachment.element;
    if (!leaving || !form) return;
    // Suspense and Activity take the ref off a form that they only hide, or in a portal, not even that.
    const isHidden = call<unknown>(form, 'closest', '[style*="none !important"]') || !isCommitted;
    const count = superseded.length;
    superseded = superseded.filter(([other]) => get(other, 'isConnected'));
    if (get(form, 'isConnected') && (isHidden || superseded.length < count)) {
      // The `null` was for the form that has gone.
      leaving = !!isHidden;
      return;
    }
    if (!superseded[0] && hooks.lingers?.()) return;
    store.detach();
    const heir = superseded.pop();
    if (heir && !get(form, 'isConnected')) binding.refValidation(...heir);
  }

  const binding: Binding = {
    store,

    onEcho() {
      isEchoDue = true;
    },

    onRender(config) {
      isEcho = isEchoDue;
      isEchoDue = false;
      // A config that outlives a render is applied again, which shows that it is no inline one.
      if (config === hookConfig && attachment.element && !refConfig) applied = [];
      hookConfig = config;
    },

    refValidation(form, config) {
      // An inline ref gets `null` and then the same form on every render, within one commit.
      const wasHeld = !leaving;
      leaving = !form;
      if (!form) return queueMicrotask(release);
      if (form !== attachment.element) {
        superseded = superseded.filter(([other]) => other !== form);
        if (attachment.element && wasHeld) {
          superseded.push([attachment.element, refConfig]);
          hooks.supersede?.(form);
        }
        store.detach();
      }
      refConfig = config;
      configure();
      store.attach(form);
    },

    onCommit() {
      release();
      configure();
      settle.absorb();
      // A controlled select gives no sign of the value that this render gave it.
      for (const select of fields.selects) {
        const field = fields.of(select);
        if (!field) continue;
        if (host.isControlled(select)) input.notice(field);
        else baselines.followMarkup(field);
      }
      settle.update();
    },

    onShown(isShown) {
      isCommitted = !!isShown;
    },

    onRemove() {
      queueMicrotask(() => {
        isCommitted = true;
        release();
      });
    },

    onUnmount() {
      if (attachment.element && !get(attachment.element, 'isConnected')) release();
    },
  };
  // Applied now, so that the errors of a `result` are in the server's HTML.
  configure();
  return binding;
}
