import type { Attempt } from '../kernel/contract/attempt';
import type { Feature } from '../kernel/contract/form';

/** Follows a function `action`. React ends one with a reset of the form, even if it has failed. */
export const action: Feature = (form) => {
  const { hooks, settle } = form;
  let pending: Attempt | undefined;
  let hasEnded = false;

  /** React's reset comes before the render's `result` has reached an inline ref. */
  function end(): void {
    if (!hasEnded) return;
    hasEnded = false;
    hooks.endAction?.();
    settle.update(true);
  }

  return {
    hooks: {
      configure: end,
      isActing: () => !!pending,
      ignores: () => pending && Math.max(form.values.editedAt, form.reset.askedAt) < pending.at,

      send(attempt) {
        if (attempt.hasAction) pending = attempt;
      },

      skip(attempt) {
        attempt.hasAction = false;
        if (pending === attempt) pending = undefined;
      },

      // A form that was swapped for a spinner has missed the reset.
      attach() {
        hasEnded = !!pending;
        pending = undefined;
        end();
      },

      holdsBackReset() {
        if (!(pending || hooks.awaitsResult?.()) || form.attachment.events?.isAsked()) return false;
        hasEnded ||= !!pending;
        pending = undefined;
        queueMicrotask(end);
        return true;
      },
    },
  };
};
