import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import type { Feature } from '../kernel/contract/form';

/** Before the form is attached, a field's hook shows the default that it is about to be given. */
export const firstRender: Feature = (form) => {
  const lists = new Map<string, RawValue>();
  return {
    hooks: {
      earlyValue(field) {
        const given = form.attachment.element ? undefined : form.hooks.defaultOf?.(field.key);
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
