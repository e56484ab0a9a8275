import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/** A handler that waits for `submit()`, which waits for the handler. Only its synchronous part can be told from other callers. */
export const submitInHandler: Feature = (form) => {
  const { warn } = form.use(voice);
  const { deliver } = form.hooks;
  const { submit } = form.methods;
  let isInHandler = false;
  if (!submit) return {};

  /** `await` calls the `then` of a subclass, though not that of a plain promise. */
  class Watched extends Promise<boolean> {
    // biome-ignore lint/suspicious/noThenProperty: it is a promise
    override then<Kept, Broken>(
      onKept?: ((value: boolean) => Kept | PromiseLike<Kept>) | null,
      onBroken?: ((reason: unknown) => Broken | PromiseLike<Broken>) | null,
    ): Promise<Kept | Broken> {
      const { attempt } = form.submit;
      // A handler that does not wait for it may have ended by then.
      setTimeout(() => {
        if (form.submit.phase !== 'handling' || form.submit.attempt !== attempt) return;
        warn(
          'turn',
          '',
          'submit() was called inside onSubmit. If onSubmit awaits or returns it, the two wait for each other for ever. Take the call out: the form is being submitted already.',
        );
      });
      return super.then(onKept, onBroken);
    }
  }

  // The handler's call is on no hook, where every production form would pay for it.
  form.hooks.deliver = (attempt) => {
    const handler = deliver?.(attempt);
    if (!handler) return;
    return () => {
      isInHandler = true;
      try {
        return handler();
      } finally {
        isInHandler = false;
      }
    };
  };

  return {
    methods: {
      submit(submitter?: HTMLElement | null): Promise<boolean> {
        const outcome = submit(submitter);
        return isInHandler ? new Watched((resolve) => resolve(outcome)) : outcome;
      },
    },
  };
};
