import { isNumeric, unambiguous } from '../dom/form-data';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** The little of `form-data` that lite needs: fields that were disabled while a submit waited, and numbers. */
export const liteFormData: Feature = ({ fields, payload, settings }) => {
  function amend(data: FormData, field: Field): void {
    const { name, value, elements } = field;
    if (field.isLeftOut) return;
    if (field.isOff && (value || elements[0]?.type !== 'radio')) {
      for (const entry of payload.postedBy(field) ?? [value].flat()) data.append(name, entry);
    }
    if (!settings.config.resolver?.['~number'] || !isNumeric(elements[0])) return;
    const texts = data.getAll(name).map(unambiguous);
    // `set` keeps the name's place, and takes its other entries away.
    for (const [index, text] of texts.entries()) data[index ? 'append' : 'set'](name, text);
  }

  return {
    hooks: {
      hear(event) {
        const { formData } = event as FormDataEvent;
        if (formData) for (const field of fields.onPage) amend(formData, field);
      },
    },
  };
};
