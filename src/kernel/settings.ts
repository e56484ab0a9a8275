import { ownProperty } from '../data/nest';
import { same } from '../data/same';
import type { AnyConfig } from '../types/untyped';
import { checkConfig } from './check-config';
import type { Form, Owned } from './contract/form';
import type { Settings } from './contract/parts';
import { inEnglish } from './messages';
import { createPatience } from './patience';
import { createRuleBook, functionOf, type RuleBook } from './rule-book';

/** An adapter stands for its schema. */
function schemaOf({ resolver }: AnyConfig): unknown {
  return resolver?.['~schema'] ?? resolver;
}

/** The newest config. It acts only on what differs in content from the last. */
export function createSettings(form: Form): Settings {
  let book = createRuleBook(undefined);
  /** Functions and schemas that have outlived a render, and so are not written inline. */
  const steady = new WeakSet<object>();
  const actsOnRules = createPatience(form);
  const actsOnRuns = createPatience(form);
  const actsOnResolver = createPatience(form);

  /** Whether a function has changed. One that is written inline is new on each render regardless. */
  function isReplaced(before: unknown, now: unknown): boolean {
    if (before && before === now) steady.add(now as object);
    return before !== now && steady.has(before as object);
  }

  function applyRules(old: RuleBook): void {
    const { fields, settle, display, hooks } = form;
    const replaced = new Set<unknown>();
    for (const name in book.validations) {
      const now = functionOf(book.validations[name]);
      if (isReplaced(functionOf(ownProperty(old.validations, name)), now)) replaced.add(now);
    }
    const differs = replaced.size || !same(old.validations, book.validations);
    // A run may cause a render by way of the app's own effects, so every render is suspect.
    const reruns = actsOnRuns(differs, true);
    if (!actsOnRules(differs, settings.isEcho)) return;
    for (const field of fields.all()) {
      const before = old.entryAt(field.key);
      const entry = book.entryAt(field.key);
      const isOther = replaced.has(functionOf(entry)) && !entry?.deps;
      if (!isOther && same(before, entry)) continue;
      const mayStand =
        field.ruling?.isAsync &&
        same(functionOf(before), functionOf(entry)) &&
        !(reruns && (isOther || !same(before?.deps, entry?.deps)));
      if (!mayStand) settle.outdate(field);
      hooks.stale?.(field);
      display.outdate(field, true);
    }
    hooks.regroup?.();
    form.store.touch();
  }

  function applyResolver(before: AnyConfig, config: AnyConfig): void {
    const [old, schema] = [schemaOf(before), schemaOf(config)];
    const differs =
      isReplaced(old, schema) || (old !== schema && !same(before.resolver, config.resolver));
    if (!actsOnResolver(differs, old && schema)) return;
    const { resolver, display } = form;
    resolver.cancel();
    resolver.reshape();
    display.outdateSchema(true);
    for (const field of [...display.failures.keys(), ...display.waiting]) display.outdate(field);
    form.hooks.regroup?.();
    form.store.touch();
  }

  const settings: Owned<Settings> = {
    config: {},
    outsideRenders: 0,
    isEcho: false,
    validations: () => book.validations,
    nestedKeys: () => book.nestedKeys(),
    entryAt: (key) => book.entryAt(key),
    entryOf: (field) =>
      field.source || form.hooks.membersOf?.(field) ? book.entryAt(field.key) : undefined,

    word(code, name = '', { element, limit } = {}) {
      const message = settings.config.messages?.[code];
      return (
        (typeof message === 'function' ? message({ name, element, limit }) : message) ??
        inEnglish(code, limit, element?.type)
      );
    },

    configure(config, isEcho) {
      checkConfig(config);
      form.hooks.reconfigure?.(config);
      const before = settings.config;
      const old = book;
      const validations = config.resolver && !config.combine ? undefined : config.validations;
      if (validations !== old.validations) book = createRuleBook(validations);
      settings.config = config;
      settings.isEcho = isEcho;
      if (!isEcho) settings.outsideRenders++;
      applyRules(old);
      applyResolver(before, config);
      // A translation may change behind a function that looks the same.
      if (before.messages !== config.messages) form.display.reword();
      form.settle.absorb();
      form.hooks.configure?.(before);
      form.settle.update();
    },
  };
  return settings;
}
