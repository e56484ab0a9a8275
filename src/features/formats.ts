import { isText } from '../dom/controls';
import { formatDate } from '../dom/format-date';
import type { Feature } from '../kernel/contract/form';

/** Writes the app's dates and numbers as text that their control takes, and the adapter reads back. */
export const formats: Feature = (form) => ({
  hooks: {
    format(item, control) {
      const { resolver } = form.settings.config;
      if (item instanceof Date) return formatDate(item, control, resolver?.['~offset']);
      if (/number|bigint/.test(typeof item) && control && isText(control))
        return resolver?.['~number']?.(item as number);
    },
  },
});
