import { same } from '../data/same';
import type { Changes } from './changes';
import type { Settings } from './config';
import type { Defaults } from './defaults';
import type { Delivery } from './delivery';
import type { Errors } from './errors';
import type { Fields } from './field';
import type { ResolverRuns } from './resolver-runs';
import type { Structure } from './structure';
import type { Sync } from './sync';
import type { AnyConfig } from './types';
import { RAISES_ON_VALIDATED, type Verdicts } from './verdicts';

const MOST_SWAPS = 4;

function schemaOf({ resolver }: AnyConfig): unknown {
  return resolver?.['~schema'] ?? resolver;
}

/** Makes the function that applies a new config. It acts only on what differs in content. */
export function createReconfigure(
  registry: Fields,
  settings: Settings,
  defaults: Defaults,
  changes: Changes,
  resolver: ResolverRuns,
  verdicts: Verdicts,
  errors: Errors,
  structure: Structure,
  delivery: Delivery,
  sync: Sync,
): (config: AnyConfig) => void {
  let isSteady = false;
  let swapsInARow = 0;
  let lastResult: unknown;

  function applyRules(config: AnyConfig): void {
    const before = settings.config;
    const oldRules = settings.rules();
    const rules = config.resolver && !config.combine ? undefined : config.validations;
    const fields = same(oldRules, rules) ? undefined : [...registry.fields.values()];
    const oldEntries = fields?.map(settings.entryOf);
    settings.replace(config);

    fields?.forEach((field, index) => {
      if (!same(oldEntries?.[index], settings.entryOf(field))) changes.outdate(field, true);
    });
    if (fields) structure.regroup();

    // Functions with the same text may still differ. One that outlived a render is not written
    // inline, so a new one after it is a swap. An adapter stands for its schema.
    const isNew = schemaOf(before) !== schemaOf(config);
    const isSwap = isNew && (isSteady || !same(before.resolver, config.resolver));
    swapsInARow = isSwap ? swapsInARow + 1 : 0;
    // An inline schema that holds `new Date()` differs on every render, and a run may cause one.
    if (isSwap && (swapsInARow <= MOST_SWAPS || !before.resolver || !config.resolver)) {
      resolver.cancel();
      resolver.reshape();
      if (errors.record.live.size) verdicts.askResolver(RAISES_ON_VALIDATED);
      for (const field of [...errors.failing, ...verdicts.waiting]) verdicts.recheck(field);
      structure.regroup();
    }
    isSteady = !isNew;

    // A translation may change behind a function whose text does not.
    if (before.messages !== config.messages) {
      for (const field of errors.failing) {
        if (!/schema|server/.test(field.failure?.code ?? '')) verdicts.reword(field);
      }
    }
  }

  function applyDefaults(values: object | undefined): void {
    // Text put in with no event, as by a password manager, is an edit and has to be seen first.
    sync.refresh();
    defaults.replace(values);
    defaults.lists?.follow();
    for (const field of registry.fields.values()) {
      if (field.elements.length && defaults.follow(field)) changes.propagate(field, true);
    }
  }

  return (config) => {
    const oldDefaults = settings.config.defaultValues;
    const { defaultValues, result } = config;
    applyRules(config);
    sync.absorb();
    const hasNewDefaults = !same(oldDefaults, defaultValues);
    if (hasNewDefaults) applyDefaults(defaultValues ?? undefined);
    if (result && result !== lastResult) {
      lastResult = result;
      delivery.receive(result);
    }
    sync.update(hasNewDefaults);
  };
}
