import { ancestorsOf, toKey } from '../data/names';
import type { Feature } from '../kernel/contract/form';
import { findMeant } from './spelling';
import { voice } from './voice';

/** A field's key as a rule with this key would spell it, with a `*` for each that stands for a segment. */
function spellLike(ruleKey: string, key: string): string {
  if (!ruleKey.includes('*')) return key;
  const wanted = ruleKey.split('.');
  return key
    .split('.')
    .map((segment, at) => (wanted[at] === '*' ? '*' : segment))
    .join('.');
}

/** A rule that never runs, because its key is a slip away from a field's name. */
export const misspeltRule: Feature = (form) => {
  const { fields, settings, hooks } = form;
  const { warn } = form.use(voice);
  /** Every key that has had a control, and the groups above them. */
  const seen = new Set<string>();

  function note(key: string): void {
    if (!seen.has(key)) for (const one of [key, ...ancestorsOf(key)]) seen.add(one);
  }

  function check(name: string): void {
    const key = toKey(name);
    if (seen.has(key) || hooks.defaultOf?.(key) !== undefined) return;
    if (key.includes('*') && [...seen].some((one) => spellLike(key, one) === key)) return;
    // A neighbour with a rule of its own is not what this one was meant for.
    const bare = [...seen].filter((one) => !settings.entryAt(one));
    // Rows come and go, so `items.*` with no row yet is no slip for `items`.
    const candidates = bare
      .filter((one) => !key.startsWith(`${one}.`))
      .map((one) => spellLike(key, one));
    const meant = findMeant(key, new Set(candidates));
    if (!meant) return;
    warn(
      'misspelt',
      key,
      `the rule for "${name}" has never matched a field. Did you mean "${meant}"?`,
    );
  }

  return {
    hooks: {
      arrive({ key, elements, handle }) {
        if (elements[0] || handle) note(key);
      },

      attempt() {
        for (const key of hooks.lists?.() ?? []) note(key);
        for (const { name } of fields.buttons) if (name) note(toKey(name));
        const validations = settings.validations() ?? {};
        for (const name in validations) if (validations[name]) check(name);
      },
    },
  };
};
