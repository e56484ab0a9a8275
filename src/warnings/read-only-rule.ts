import { isRequired } from '../dom/constraints';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/** A `required` rule that can never fail, since the platform exempts a read-only input. */
export const readOnlyRule: Feature = (form) => {
  const { warn } = form.use(voice);
  return {
    hooks: {
      attempt() {
        for (const field of form.fields.onPage) {
          const { name, elements, isOff } = field;
          const entry = form.settings.entryOf(field);
          if (!entry?.required || !elements[0] || isOff) continue;
          if (elements.some((element) => isRequired(element, entry))) continue;
          warn(
            'readOnly',
            field.key,
            `"${name}" is read-only, so its required rule never fails. Check it in a function, as in (value) => (value ? null : 'Required').`,
          );
        }
      },
    },
  };
};
