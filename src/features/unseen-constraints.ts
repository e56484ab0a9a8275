import { isBlankText } from '../data/text';
import { ruleViolations } from '../dom/constraints';
import { isBlank } from '../dom/read';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** Judges what no control shows by the constraints in its entry: a group, or a value in memory. */
export const unseenConstraints: Feature = ({ hooks, payload }) => {
  function isEmpty(field: Field): boolean {
    if (field.elements[0] && !field.isOff) return field.elements.every(isBlank);
    const isUnticked =
      payload.postedBy(field)?.length === 0 || payload.heldBy(field)?.[0] === false;
    return field.isLeftOut || isUnticked || (!field.unseen && isBlankText(field.value));
  }

  return {
    hooks: {
      checkUnseen(field, entry) {
        const members = hooks.membersOf?.(field);
        if (members ? members.every(isEmpty) : field.source && isEmpty(field))
          return entry.required ? [{ code: 'required' }] : [];
        return field.source ? ruleViolations([field.value].flat(), entry) : [];
      },

      excuse(field, found) {
        const text = hooks.untouched?.(field) && payload.textOf(field);
        if (!text || isBlankText(text) || text === 'false') return;
        // That a control is too coarse for a record's value, or lacks it, is no fault of the value.
        return found.filter(({ code }) => code !== 'step' && code !== 'required');
      },
    },
  };
};
