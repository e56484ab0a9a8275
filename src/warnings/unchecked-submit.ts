import { describe } from '../dom/describe';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/** Unchecked text that reaches a handler whose types promise a schema's output. */
export const uncheckedSubmit: Feature = (form) => {
  const { warn } = form.use(voice);
  return {
    hooks: {
      send({ isUnchecked, hasAction, button }) {
        const { resolver, onSubmit, onSubmitUnchecked } = form.settings.config;
        if (!isUnchecked || !button || hasAction) return;
        if (!resolver || !onSubmit || onSubmitUnchecked) return;
        const words = button.textContent?.trim() || button.value;
        const subject = words ? `the button "${words}"` : describe(button);
        warn(
          'unchecked',
          subject,
          `${subject} has formNoValidate, so onSubmit got text that the schema has neither checked nor converted. Add onSubmitUnchecked to receive it.`,
        );
      },
    },
  };
};
