import { type FormStore, useLeaveWarning } from 'rapid-form';
import type { ReactElement } from 'react';
import { useBlocker } from 'react-router';

function openModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}

/** Asks before a link leaves unsaved edits behind. The browser itself asks before a reload. */
export function LeaveQuestion({ store }: { store: FormStore }): ReactElement | null {
  const blocker = useBlocker(useLeaveWarning(store));
  if (blocker.state !== 'blocked') return null;
  return (
    <dialog ref={openModal} onClose={blocker.reset} aria-labelledby="leave-question">
      <p id="leave-question">Leave this page? Your workshop is not saved.</p>
      {/* Closing the dialog gives the focus back to the link. */}
      <button
        type="button"
        onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
      >
        Stay
      </button>
      <button type="button" onClick={blocker.proceed}>
        Leave
      </button>
    </dialog>
  );
}
