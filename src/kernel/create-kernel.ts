import type { AnyConfig } from '../types/untyped';
import { createAttachment } from './attachment';
import { createBaselines } from './baselines';
import type { Feature, Form, Owned } from './contract/form';
import type { Contribution, Hooks } from './contract/hooks';
import type { Host } from './contract/host';
import { createDisplay } from './display';
import { createFields } from './fields';
import { createInput } from './input';
import { createPayload } from './payload';
import { createReset } from './reset';
import { createResolver } from './resolver';
import { createRules } from './rules';
import { createSettings } from './settings';
import { createSettle } from './settle';
import { createSources } from './sources';
import { createStore } from './store';
import { createSubmit } from './submit';
import { createValues } from './values';

type Hook = (...given: unknown[]) => unknown;

// A registered symbol, so that a form object from one copy of the package works in another's hooks.
const KERNEL = Symbol.for('rapid-form');

/** The parts behind a public form object. */
export function kernelOf(store: object): Form {
  return (store as Record<symbol, Form>)[KERNEL] as Form;
}

/** Makes a public form object with these features. `initial` lies under every later config. */
export function createKernel(features: Feature[], host: Host, initial?: AnyConfig): object {
  const used = new Map<Feature, Contribution>();
  const hooks: Record<string, Hook | undefined> = {};
  const form = { host, hooks: hooks as Hooks, methods: {} } as Owned<Form>;

  form.use = <Result extends Contribution>(feature: Feature<Result>): Result => {
    if (used.has(feature)) return used.get(feature) as Result;
    const added = feature(form);
    used.set(feature, added);
    for (const [name, hook] of Object.entries(added.hooks ?? {}) as [string, Hook][]) {
      const earlier = hooks[name];
      // A feature that a hook brings in later knows better than the preset's, and so answers first.
      hooks[name] = earlier
        ? (a, b, c) => {
            const answer = earlier(a, b, c);
            return hook(a, b, c) ?? answer;
          }
        : hook;
    }
    Object.assign(form.methods, added.methods);
    Object.defineProperties(form.store.live, Object.getOwnPropertyDescriptors(added.state ?? {}));
    return added;
  };

  // A part looks the others up when it is called, never while it is being made.
  form.store = createStore(form);
  form.settings = createSettings(form);
  form.fields = createFields(form);
  form.sources = createSources(form);
  form.values = createValues(form);
  form.baselines = createBaselines(form);
  form.payload = createPayload(form);
  form.rules = createRules(form);
  form.resolver = createResolver(form);
  form.display = createDisplay(form);
  form.input = createInput(form);
  form.settle = createSettle(form);
  form.submit = createSubmit(form);
  form.reset = createReset(form);
  form.attachment = createAttachment(form);
  features.forEach(form.use);

  const configure = (config?: AnyConfig): void =>
    form.settings.configure({ ...initial, ...config });
  if (initial) configure();
  return {
    ...form.methods,
    attach: form.attachment.attach,
    detach: form.attachment.detach,
    configure,
    getState: form.hooks.snapshot,
    subscribe: form.store.subscribe,
    [KERNEL]: form,
  };
}
