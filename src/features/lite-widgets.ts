import { isConcealed } from '../dom/controls';
import { visibleControls } from '../dom/visible-control';
import type { Feature } from '../kernel/contract/form';
import { isMarkedRequired } from '../kernel/visible';

/** The little of `widgets` and `focus` that lite needs, for controls that are not what the person sees. */
export const liteWidgets: Feature = ({ fields, host }) => ({
  hooks: {
    isRequired: (field) =>
      field.elements.some(isConcealed) && isMarkedRequired(host, field, visibleControls(field)[0]),

    // A mirror's widget would not hear of a write, and would show other than what is submitted.
    writeWidget: ({ elements }) => elements.some(host.isMirror),

    refuse(wasInvalid) {
      // With no name to keep an error under, the browser says what is wrong.
      if (wasInvalid) fields.invalidOthers()[0]?.reportValidity?.();
    },
  },
});
