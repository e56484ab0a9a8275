import type { Control } from '../dom/controls';
import { focusedIn } from '../dom/native';
import type { Feature } from '../kernel/contract/form';

/** Puts the caret back where it was, when a reset is followed by a default that brings the same text. */
export const caret: Feature = (form) => {
  let kept: [Control, text: string, start: number, end: number | null] | undefined;
  return {
    hooks: {
      reset() {
        const control = focusedIn(form.attachment.element) as Control | undefined;
        const start = control?.selectionStart;
        kept =
          control && start != null
            ? [control, control.value, start, control.selectionEnd]
            : undefined;
      },
      gesture() {
        kept = undefined;
      },
      edit({ elements, value }, cause) {
        if (!kept || cause === 'person') return;
        const [control, text, start, end] = kept;
        if (elements[0] === control && value === text) control.setSelectionRange(start, end);
      },
    },
  };
};
