import type { Feature } from '../kernel/contract/form';
import { misuse } from '../kernel/misuse';

const KNOWN =
  /^(eventType|validations|resolver|showErrors|resetOnSubmit|revalidateOnInput|trackUnvalidatedFields|messages|combine|debounce|on(Submit(Unchecked)?|Invalid))$/;

/** Throws for an option that the lite entry lacks, since to ignore one could let data through. */
export const liteOptions: Feature = (form) => ({
  hooks: {
    configure() {
      for (const name in form.settings.config) if (!KNOWN.test(name)) misuse('option', name);
    },
  },
});
