import { same } from '../data/same';
import { refusalIn } from '../kernel/answers';
import type { Attempt } from '../kernel/contract/attempt';
import type { Feature } from '../kernel/contract/form';
import { createPatience } from '../kernel/patience';

/** Matches each `config.result` with the attempt that it answers. */
export const result: Feature = (form) => {
  const { settings, display, hooks } = form;
  const acts = createPatience(form);
  /** The attempts that await an answer, oldest first. */
  let awaiting: Attempt[] = [];
  /** Whether one of several has had its answer, so that the rest may never get theirs. */
  let isOvertaken = false;
  let last: unknown;
  /** Whether the result is built anew on each render, so that a new object says nothing. */
  let isInline = false;

  function take(attempt: Attempt | undefined): void {
    const refusal = refusalIn(last, form);
    awaiting = awaiting.slice(awaiting.indexOf(attempt as Attempt) + 1);
    isOvertaken = awaiting.length > 0;
    if (!attempt?.hasFailed || refusal)
      for (const field of display.failures.keys()) display.impose(field);
    form.submit.answer(attempt, refusal);
    if (refusal) form.settle.whenRendered(() => hooks.refuse?.());
  }

  return {
    hooks: {
      send(attempt) {
        if (isOvertaken) awaiting = [];
        isOvertaken = false;
        if ('result' in settings.config) awaiting.push(attempt);
      },

      // A handler that has failed has given the answer itself.
      fail(_, attempt) {
        awaiting = awaiting.filter((other) => other !== attempt);
      },

      awaitsResult: () => awaiting.some((attempt) => attempt.hasAction) || undefined,

      // React ends actions that overlap all at once, with the last one's result.
      endAction() {
        const attempt = awaiting.filter(({ hasAction }) => hasAction).pop();
        if (!attempt || !settings.config.result) return;
        last = settings.config.result;
        take(attempt);
      },

      configure() {
        const given = settings.config.result;
        const before = last;
        if (!given) return;
        last = given;
        const isEqual = same(given, before);
        const [attempt] = awaiting;
        isInline = given !== before && (isInline || (isEqual && (!attempt || !!settings.isEcho)));
        const isNew = !isEqual || (given !== before && !isInline && attempt);
        if (acts(isNew, settings.isEcho)) take(attempt);
        else if (isInline && attempt && !hooks.isActing?.() && !display.failures.size) {
          // It may be the same failure again, or the last one still. Showing it loses nothing.
          const refusal = refusalIn(given, form);
          if (refusal && form.values.editedAt < attempt.at) hooks.fail?.(refusal, undefined);
        }
      },
    },
  };
};
