import { readFormData } from '../dom/read';
import type { Feature } from '../kernel/contract/form';

/** Hands a submit that has passed to `config.onSubmit`, or an unchecked one to its twin. */
export const handler: Feature = (form) => ({
  hooks: {
    deliver(attempt) {
      const { payload, hooks } = form;
      const { onSubmit, onSubmitUnchecked } = form.settings.config;
      const unchecked = attempt.isUnchecked && onSubmitUnchecked;
      if (!unchecked && !onSubmit) return;
      // All is read now, since the page's own listeners may yet disable or remove the fields.
      const submitter = attempt.button ?? null;
      const formData =
        hooks.formDataOf?.(attempt) ??
        readFormData(form.attachment.element as HTMLFormElement, submitter);
      if (unchecked) {
        const values = payload.nest(payload.entries(attempt));
        return () => unchecked(values, { formData, submitter });
      }
      const output = attempt.isUnchecked ? undefined : form.resolver.current?.output;
      const [data] = output ?? [payload.toData(payload.entries(attempt))];
      const changed = hooks.changedIn?.(data) as Record<string, unknown>;
      return () => onSubmit?.(data, { formData, submitter, changed });
    },
  },
});
