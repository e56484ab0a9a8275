import { linkMessages } from '../dom/aria';
import { createRegistry } from '../dom/registry';
import { createAssess, type Haste } from './assess';
import { createAttachment } from './attachment';
import { createChanges } from './changes';
import { createSettings } from './config';
import { createDefaults, type Defaults } from './defaults';
import { createDelivery } from './delivery';
import { createEdits } from './edits';
import { createErrors } from './errors';
import { blankField, type Failure, type FieldState, type Fields } from './field';
import { createErrorFocus } from './focus';
import { groupValue } from './groups';
import { createMethods } from './methods';
import { createNotifier } from './notifier';
import { createReconfigure } from './reconfigure';
import { createResetter } from './reset';
import { createResolverRuns } from './resolver-runs';
import { createRuleRuns } from './rule-runs';
import { createState, type State } from './state';
import { createStructure } from './structure';
import { createSubmitter } from './submit';
import { createSync, type Sync } from './sync';
import type { AnyConfig, AnyMethods, Config, FormStore } from './types';
import { createValidity } from './validity';
import { copyValue, createValues } from './values';
import { CLEARS, createVerdicts } from './verdicts';
import { createVerifier } from './verify';

/** What the React hooks need of a form object beyond its public members. */
export interface Core {
  registry: Fields;
  defaults: Defaults;
  state: State;
  methods: AnyMethods;
  sync: Sync;
}

// A registered symbol, so that a form object from one copy of the package works in another's hooks.
const CORE = Symbol.for('rapid-form');

export function coreOf(store: object): Core {
  return (store as Record<symbol, Core>)[CORE] as Core;
}

/**
 * Makes a form object with no framework. `attach` it to a `<form>`, then read `getState()` or
 * `subscribe` to it.
 *
 * @example
 * const form = createForm({ validations: { age: { min: 18 } } });
 * form.attach(document.forms[0]);
 * form.subscribe(() => show(form.getState().errors));
 */
export function createForm<Shape = unknown, Message = string, Data = Shape>(
  initial?: Config<Shape, Message, Data>,
): FormStore<Shape, Message, Data> {
  const notifier = createNotifier();
  const settings = createSettings();
  const registry = createRegistry(blankField);
  const links = linkMessages(registry);
  const values = createValues(notifier);
  const errors = createErrors(notifier);
  const defaults = createDefaults(settings, values, notifier.touch, () => sync.connection?.later());
  const rules = createRuleRuns(registry, settings, ruleInput, onRuleAnswer);
  const resolver = createResolverRuns(registry, settings, onResolverAnswer);
  const assess = createAssess(settings, rules, resolver);
  const validity = createValidity(registry, settings, assess, resolver, notifier);
  const verdicts = createVerdicts(registry, settings, reassess, resolver, errors, notifier);
  const verifier = createVerifier(registry, reassess, resolver, verdicts);
  const changes = createChanges(registry, rules, resolver, validity, verdicts, errors, defaults);
  const edits = createEdits(
    registry,
    settings,
    values,
    defaults,
    changes,
    rules,
    resolver,
    verdicts,
    errors,
    notifier,
  );
  const structure = createStructure(
    registry,
    settings,
    values,
    defaults,
    changes,
    rules,
    resolver,
    validity,
    verdicts,
    errors,
    links,
    notifier,
  );
  const focus = createErrorFocus(registry, settings, errors);
  const sync: Sync = createSync(
    registry,
    defaults,
    edits,
    structure,
    validity,
    verdicts,
    verifier,
    focus,
    links,
    notifier,
    () => !!submitter.phase,
  );
  const resetter = createResetter(registry, defaults, changes, rules, verdicts, notifier, onReset);
  const delivery = createDelivery(
    registry,
    settings,
    defaults,
    resolver,
    errors,
    focus,
    resetter,
    sync,
  );
  const submitter = createSubmitter(
    registry,
    settings,
    defaults,
    rules,
    resolver,
    verdicts,
    verifier,
    errors,
    focus,
    resetter,
    delivery,
    sync,
  );
  const state = createState(
    registry,
    settings,
    values,
    defaults,
    validity,
    verdicts,
    structure,
    errors,
    submitter,
    delivery,
    sync,
    notifier,
  );
  const methods = createMethods(
    registry,
    values,
    defaults,
    changes,
    resolver,
    verdicts,
    verifier,
    errors,
    resetter,
    sync,
  );
  const attachment = createAttachment(
    registry,
    defaults,
    edits,
    structure,
    validity,
    focus,
    resetter,
    submitter,
    delivery,
    sync,
    onDetach,
  );
  const reconfigure = createReconfigure(
    registry,
    settings,
    defaults,
    changes,
    resolver,
    verdicts,
    errors,
    structure,
    delivery,
    sync,
  );

  /** A look at a field may start its rule or find a custom validity, which `isValid` has to know. */
  function reassess(field: FieldState, haste: Haste): Failure | undefined {
    validity.expire(field);
    return assess(field, haste);
  }

  function ruleInput(field: FieldState): unknown {
    return field.members
      ? groupValue(field, settings, defaults.lists?.keys(true) ?? [])
      : copyValue(field);
  }

  function onRuleAnswer(field: FieldState): void {
    validity.expire(field);
    if (verdicts.waiting.has(field)) verdicts.recheck(field);
    sync.update();
  }

  function onResolverAnswer(): void {
    if (verdicts.waiting.size) verdicts.askResolver(CLEARS);
    sync.update(true);
  }

  function onReset(): void {
    submitter.cancel();
    submitter.count = 0;
    focus.cancel();
    sync.connection?.later();
    sync.sweep(registry.silent);
    sync.update(true);
  }

  function onDetach(): void {
    resetter.forget();
    delivery.cancel();
    resolver.cancel();
    resolver.reshape();
    onReset();
  }

  const core: Core = { registry, defaults, state, methods, sync };
  const store = {
    ...methods,
    ...attachment,
    configure: (config?: AnyConfig) => reconfigure({ ...(initial as AnyConfig), ...config }),
    getState: state.snapshot,
    subscribe: notifier.subscribe,
    [CORE]: core,
  };
  if (initial) store.configure();
  // The type arguments describe the app's form, which nothing here can check.
  return store as unknown as FormStore<Shape, Message, Data>;
}
