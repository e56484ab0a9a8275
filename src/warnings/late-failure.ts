import type { Feature } from '../kernel/contract/form';
import { flattenErrors } from '../kernel/flatten-errors';
import { voice } from './voice';

/** A failure that comes once the form has been emptied, as if its submit had gone through. */
export const lateFailure: Feature = (form) => {
  const { warn } = form.use(voice);
  /** Whether the form stands as a submit's reset left it. After an edit, an error may be about that. */
  let isJustReset = false;

  return {
    hooks: {
      reset(since) {
        isJustReset = since === form.submit.last?.at;
      },
      edit(_, cause) {
        if (cause === 'person') isJustReset = false;
      },
      attempt() {
        isJustReset = false;
      },

      fail({ errors }) {
        if (!isJustReset) return;
        const [name] = flattenErrors(form.fields, errors).find(([, message]) => message) ?? [];
        warn(
          'late',
          '',
          `a failure${name ? ` of "${name}"` : ''} was reported after the form had been reset. Have the reset wait for the answer: await the request in the onSubmit option, or pass result.`,
        );
      },
    },
  };
};
