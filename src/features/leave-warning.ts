import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';

export interface LeaveWarning extends Contribution {
  shouldBlock(): boolean;
  /** Has the browser ask before it leaves. Returns the way to stop. */
  start(): () => void;
}

/** Knows whether leaving the page now would lose an edit. */
export const leaveWarning: Feature<LeaveWarning> = (form) => {
  const { submit, values, store, attachment } = form;

  /** With `isUnloading`, the page itself is going, and an autosave under way would go with it. */
  function wouldLose(isUnloading?: boolean): boolean {
    form.settle.refresh();
    const { last, phase } = submit;
    if (!store.live.isDirty) return false;
    if (!last || last.hasFailed) return true;
    const isAllSent = values.editedAt < last.at;
    const isUnderWay =
      /sending|handling/.test(phase) ||
      (isAllSent && (phase === 'sent' || form.hooks.isActing?.()));
    if (!isUnderWay) return !isAllSent;
    // The handler may navigate, but a click that came after the submit is the person's own.
    const isPersons = form.input.pressedAt >= last.at && attachment.events?.isAsked();
    return !!(isPersons || (isUnloading && last.isQuiet));
  }

  return {
    shouldBlock: () => wouldLose(),

    start() {
      function warn(event: BeforeUnloadEvent): void {
        if (!wouldLose(true)) return;
        event.preventDefault();
        // Chrome before 119 goes by this alone.
        event.returnValue = true;
      }
      // Firefox keeps a page that has this listener out of its back/forward cache.
      function listen(isWanted = store.live.isDirty): void {
        window[isWanted ? 'addEventListener' : 'removeEventListener'](
          'beforeunload',
          warn as EventListener,
        );
      }
      const stop = store.subscribe(listen);
      listen();
      return () => {
        stop();
        listen(false);
      };
    },
  };
};
