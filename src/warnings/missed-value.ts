import { same } from '../data/same';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/** A widget that shows something other than the value that it was given. */
export const missedValue: Feature = (form) => {
  const { warn } = form.use(voice);
  /** What each held when it was missed. A `reset` event, or its owner, may still bring it round. */
  const missed = new Map<Field, Field['value']>();

  return {
    hooks: {
      miss(field) {
        missed.set(field, field.value);
        form.attachment.events?.later();
      },
      leave: (field) => void missed.delete(field),

      idle() {
        for (const [{ key, name, value }, before] of missed) {
          if (!same(value, before)) continue;
          warn(
            'missed',
            key,
            `the widget for "${name}" could not be given its value, and shows another. Connect it with useControl("${name}") in place of its name.`,
          );
        }
        missed.clear();
      },
    },
  };
};
