import { copyControls } from '../dom/copy';
import { writeFiles, writeValue } from '../dom/write';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** The browser judges no control that is disabled or gone, so a copy of it is judged in its place. */
export const standIns: Feature = (form) => {
  let offAtStart = new Set<Field>();
  return {
    hooks: {
      attempt() {
        offAtStart = new Set(form.fields.onPage.filter((field) => field.isOff));
      },

      standInsOf(field) {
        const isLocked = field.isOff && form.submit.isUndecided() && !offAtStart.has(field);
        const copies = field.standIns ?? (field.isOff ? copyControls(field, isLocked) : undefined);
        if (copies?.elements[0]?.type === 'file') writeFiles(copies, field.unseen as unknown[]);
        else if (copies) writeValue(copies, field.value);
        return copies?.elements;
      },
    },
  };
};
