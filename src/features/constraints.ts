import { isBlankText } from '../data/text';
import {
  findViolations,
  isConstrained,
  isRequired,
  passesFreely,
  ruleViolations,
  type Violation,
} from '../dom/constraints';
import type { Control } from '../dom/controls';
import { isBlank } from '../dom/read';
import type { Entry, Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

const NONE: Violation[] = [];

/** Judges a field by its attributes and by the constraints in its entry, and counts the required. */
export const constraints: Feature = (form) => {
  const { hooks, payload } = form;
  let required: number | undefined;

  function isEmpty(field: Field): boolean {
    if (field.elements[0] && !field.isOff) return field.elements.every(isBlank);
    const isUnticked =
      payload.postedBy(field)?.length === 0 || payload.heldBy(field)?.[0] === false;
    return field.isLeftOut || isUnticked || (!field.unseen && isBlankText(field.value));
  }

  function entryFor(field: Field, entry: Entry | undefined): Entry | undefined {
    return hooks.isRequired?.(field) ? { ...entry, required: true } : entry;
  }

  function find(field: Field, entry: Entry | undefined): Violation[] {
    const members = hooks.membersOf?.(field);
    if (members) return entry?.required && members.every(isEmpty) ? [{ code: 'required' }] : [];
    const elements = hooks.standInsOf?.(field) ?? field.elements;
    if (elements[0]) return findViolations(elements, entry, form.host.isControlled);
    if (!entry || !field.source) return [];
    if (isEmpty(field)) return entry.required ? [{ code: 'required' }] : [];
    return ruleViolations([field.value].flat(), entry);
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
        const found = find(field, asked);
        const own = found[0] && hooks.untouched?.(field);
        const text = own && payload.textOf(field);
        if (!text || isBlankText(text) || text === 'false') return found;
        // That a control is too coarse for a record's value, or lacks it, is no fault of the value.
        return found.filter(({ code }) => code !== 'step' && code !== 'required');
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
