import { copyControls } from '../dom/copy';
import { writeValue } from '../dom/write';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/**
 * Judges and posts a field that the app disabled while a submit waited. This is the little of
 * `stand-ins` and `form-data` that a form with no kept values needs.
 */
export const lockedFields: Feature = (form) => {
  const isLocked = (field: Field): boolean | undefined => field.isOff && !field.isLeftOut;
  return {
    hooks: {
      standInsOf(field) {
        const copies = isLocked(field) ? copyControls(field, true) : undefined;
        if (copies && copies.elements[0]?.type !== 'file') writeValue(copies, field.value);
        return copies?.elements;
      },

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
