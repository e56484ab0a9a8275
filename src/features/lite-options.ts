import { ancestorsOf } from '../data/names';
import type { Feature } from '../kernel/contract/form';
import { misuse } from '../kernel/misuse';

const KNOWN =
  /^(eventType|validations|resolver|showErrors|resetOnSubmit|revalidateOnInput|trackUnvalidatedFields|messages|combine|debounce|on(Submit(Unchecked)?|Invalid))$/;

/** Throws for what the lite entry lacks, since to ignore it could let data through. */
export const liteOptions: Feature = ({ settings, fields }) => {
  function refuseGroupRules(): void {
    for (const key of [...fields.onPage.map((field) => field.key), ...settings.nestedKeys()]) {
      for (const above of ancestorsOf(key)) {
        if (settings.entryAt(above) && !fields.byKey.get(above)?.source) misuse('group', above);
      }
    }
  }

  return {
    hooks: {
      attach: refuseGroupRules,
      // The rule, or the fields beneath it, may have come since.
      attempt: refuseGroupRules,
      configure() {
        for (const name in settings.config) if (!KNOWN.test(name)) misuse('option', name);
      },
    },
  };
};
