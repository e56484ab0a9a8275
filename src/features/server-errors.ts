import { isFieldName, toKey } from '../data/names';
import { same } from '../data/same';
import type { Attempt, Refusal } from '../kernel/contract/attempt';
import type { Feature } from '../kernel/contract/form';
import { flattenErrors } from '../kernel/flatten-errors';

/** Errors from outside: a handler's answer, a `result` or `setErrors`. */
export const serverErrors: Feature = (form) => {
  const { fields, display, settle } = form;

  /** An error is for the field that was sent under its name, which may have been renumbered since. */
  function show({ errors, formError }: Refusal, attempt?: Attempt): void {
    const given = [
      ...flattenErrors(fields, errors),
      ...flattenErrors(fields, formError ? { '': formError } : {}),
    ];
    for (const [name, message] of given) {
      if (name && !isFieldName(name)) continue;
      const original = attempt?.sent?.get(toKey(name));
      const field = original?.source ? original : fields.ensure(name);
      // Its field has been removed. One that was only mounted anew still takes the error.
      const isGone =
        original &&
        form.baselines.of(original) &&
        field !== original &&
        (!field.source || (/\.\d/.test(field.key) && !same(field.value, original.value)));
      if (!isGone) display.impose(field, message);
    }
  }

  return {
    hooks: {
      attempt() {
        for (const field of display.failures.keys()) display.impose(field);
      },

      fail(refusal, attempt) {
        // After a reset that somebody asked for, the text that the errors were about is gone.
        const isStale = attempt && attempt.at < form.reset.askedAt;
        settle.whenRendered(() =>
          show(isStale ? { formError: refusal.formError } : refusal, attempt),
        );
      },
    },

    methods: {
      setErrors(errors: object): void {
        settle.catchUp();
        if (flattenErrors(fields, errors).some(([, message]) => message))
          form.submit.retract({ errors });
        else show({ errors });
        settle.update(true);
      },
    },
  };
};
