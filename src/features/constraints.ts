import {
  findViolations,
  isConstrained,
  isRequired,
  passesFreely,
  type Violation,
} from '../dom/constraints';
import type { Control } from '../dom/controls';
import type { Entry, Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

const NONE: Violation[] = [];

/** Judges a field by its attributes and by the constraints in its entry, and counts the required. */
export const constraints: Feature = (form) => {
  const { hooks } = form;
  let required: number | undefined;

  function entryFor(field: Field, entry: Entry | undefined): Entry | undefined {
    return hooks.isRequired?.(field) ? { ...entry, required: true } : entry;
  }

  function recount(): void {
    if (required !== undefined) form.store.touch();
    required = undefined;
  }

  return {
    hooks: {
      regroup: recount,
      reconstrain: recount,
      isConstrained: ({ elements }) => elements.some(isConstrained),

      check(field, entry) {
        const asked = entryFor(field, entry);
        // Most fields are one text control.
        if (field.isPlain && !field.isOff && passesFreely(field.elements[0] as Control, asked))
          return NONE;
        const elements = hooks.standInsOf?.(field) ?? field.elements;
        const found = elements[0]
          ? findViolations(elements, asked, form.host.isControlled)
          : (asked && hooks.checkUnseen?.(field, asked)) || NONE;
        return (found[0] && hooks.excuse?.(field, found)) || found;
      },
    },

    state: {
      get numberOfRequiredFields(): number {
        required ??= form.fields.all().filter((field) => {
          const entry = entryFor(field, form.settings.entryOf(field));
          return field.elements[0]
            ? field.elements.some((one) => isRequired(one, entry))
            : entry?.required;
        }).length;
        return required;
      },
    },
  };
};
