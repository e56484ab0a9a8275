import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** Posts a field that the app disabled while a submit waited: the little of `form-data` that lite needs. */
export const lockedFields: Feature = (form) => {
  const isLocked = (field: Field): boolean | undefined => field.isOff && !field.isLeftOut;
  return {
    hooks: {
      hear(event) {
        const { formData } = event as FormDataEvent;
        for (const field of formData ? form.fields.onPage.filter(isLocked) : []) {
          for (const entry of form.payload.postedBy(field) ?? [field.value].flat())
            formData.append(field.name, entry);
        }
      },
    },
  };
};
