import { call } from '../dom/native';
import type { Feature } from '../kernel/contract/form';
import { unlessEvent } from '../kernel/unless-event';

/** `submit()` and `isSubmitSuccessful`. */
export const submitMethod: Feature = (form) => {
  const { submit, attachment } = form;
  let heard = 0;

  /** Fires a submit, and says whether it arrived. */
  function request(button: unknown): boolean {
    const before = heard;
    if (attachment.element) call(attachment.element, 'requestSubmit', button);
    return heard > before;
  }

  async function run(submitter?: HTMLElement | null, isRetry?: boolean): Promise<boolean> {
    // The handler, or the form's own listener that has called us, has to return first.
    while (submit.phase === 'handling') await (submit.attempt?.outcome as Promise<boolean>);
    if (submit.isUndecided()) return submit.attempt?.outcome as Promise<boolean>;
    // Inside an effect, React cannot be made to render the rows that were just written.
    if (form.hooks.isAhead?.()) form.host.flush?.();
    const before = submit.newest;
    if (!form.hooks.isAhead?.() && request(unlessEvent(submitter) ?? undefined)) {
      return submit.newest !== before && (submit.newest?.outcome as Promise<boolean>);
    }
    if (isRetry) return false;
    // `requestSubmit` is ignored until a submit that a person started has ended.
    await new Promise((resolve) => setTimeout(resolve));
    return run(submitter, true);
  }

  return {
    hooks: {
      hear({ type }) {
        if (type === 'submit') heard++;
      },
    },
    state: {
      get isSubmitSuccessful(): boolean {
        const endedAt = Math.max(form.values.editedAt, form.reset.askedAt);
        return submit.succeededAt > endedAt && !form.hooks.isActing?.();
      },
    },
    methods: { submit: (submitter?: HTMLElement | null) => run(submitter) },
  };
};
