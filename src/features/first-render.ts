import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import type { Feature } from '../kernel/contract/form';

/** Before the form is attached, a field's hook shows the default that it is about to be given. */
export const firstRender: Feature = (form) => {
  const lists = new Map<string, RawValue>();
  /** The keys that were read early, and that no field will tell of a new default. */
  const asked = new Set<string>();

  function tell(): void {
    for (const key of asked) form.store.touch(key);
    asked.clear();
  }

  return {
    hooks: {
      redefault: tell,
      reset: tell,
      earlyValue(field) {
        if (form.attachment.element) return;
        asked.add(field.key);
        const given = form.hooks.defaultOf?.(field.key);
        if (given === undefined) return;
        const text = form.values.toText(field, given);
        // A list that was new on each read would be a change each time.
        if (typeof text === 'string') return text;
        if (!same(lists.get(field.key), text)) lists.set(field.key, text);
        return lists.get(field.key);
      },
    },
  };
};
