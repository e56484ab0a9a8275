import { valueAt } from '../data/nest';
import { isBlankText } from '../data/text';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

function hasValue({ value }: Field): boolean {
  return !isBlankText(value) && value !== 'false';
}

function isBlank(value: unknown): boolean {
  return value === '' || value === false || (Array.isArray(value) && !value.length);
}

/** A blank that is saved over a value, because its control was removed or disabled. */
export const madeUpBlank: Feature = (form) => {
  const { fields, payload } = form;
  const { warn } = form.use(voice);
  /** The keys whose controls held a value as they left. */
  const gone = new Set<string>();

  return {
    hooks: {
      leave(field) {
        if (hasValue(field)) gone.add(field.key);
      },
      arrive: ({ key }) => void gone.delete(key),
      reset: () => gone.clear(),

      send({ isUnchecked, hasAction }) {
        const output = form.resolver.current?.output;
        if (!output || isUnchecked || hasAction || !form.settings.config.onSubmit) return;
        const off = fields.onPage.filter((field) => field.isLeftOut && hasValue(field));
        for (const key of [...gone, ...off.map((field) => field.key)]) {
          const made = valueAt(output[0], key);
          // A list whose rows were all removed is empty by the person's own doing.
          if (!isBlank(made) || form.hooks.lists?.().includes(key)) continue;
          if (fields.within([key]).some(payload.isSent)) continue;
          warn(
            'blank',
            key,
            `"${key}" had a value, but its control is ${gone.has(key) ? 'gone' : 'disabled'}, so it was submitted as ${JSON.stringify(made)}. Use record or keepValues to keep the value.`,
          );
        }
      },
    },
  };
};
