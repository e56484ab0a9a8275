import { type Control, isChoice, isConcealed, isCustom, isDisabled } from '../dom/controls';
import { describe } from '../dom/describe';
import type { Feature } from '../kernel/contract/form';
import { visibleOf } from '../kernel/visible';
import { voice } from './voice';

/** Inputs whose text serves to find or to show something, and is not itself an answer. */
const NO_ANSWER =
  '[readonly],[type=search],[type=range],[type=color],[role=combobox],[role=searchbox],[aria-autocomplete],[aria-controls],[role=search] *,search *';

/** Text that a submit leaves behind, because its input has no name. */
export const unnamedInput: Feature = (form) => {
  const { warn } = form.use(voice);

  function holdsAnswer(input: Control): boolean {
    if (input.getAttribute('name') || isChoice(input) || isCustom(input)) return false;
    if (!input.value.trim() || isConcealed(input) || isDisabled(input)) return false;
    // The app has the text of a controlled input, and may send it by itself.
    return !input.matches(NO_ANSWER) && !form.host.isControlled(input);
  }

  function isPartOfWidget(input: Control): boolean {
    return form.fields.onPage.some(
      (field) =>
        (field.handle || field.elements.some(isConcealed)) &&
        (field.value === input.value ||
          visibleOf(field).some((face) => face === input || face.contains?.(input))),
    );
  }

  return {
    hooks: {
      attempt() {
        for (const input of form.fields.unnamed) {
          if (!holdsAnswer(input) || isPartOfWidget(input)) continue;
          warn(
            'unnamed',
            describe(input),
            `${describe(input)} has text but no name, so it is not submitted. Give it a name, or form="" if it is no part of the form.`,
          );
        }
      },
    },
  };
};
