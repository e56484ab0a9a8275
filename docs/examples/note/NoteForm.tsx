import { useAutosave, useLeaveWarning, useRapidForm } from 'rapid-form';
import { type ReactElement, useState } from 'react';
import { type Note, note, saveNote } from './api';

const WORDS = {
  idle: '',
  waiting: 'Edited',
  saving: 'Saving…',
  saved: 'Saved',
  failed: 'Not saved',
};

export function NoteForm(): ReactElement {
  const [isDown, setIsDown] = useState(false);
  const { refValidation, store, errors, formError } = useRapidForm<Note>({
    record: note,
    onSubmit: (_, { changed }) => saveNote(changed, isDown),
  });
  const { status } = useAutosave({ wait: 600 }, store);
  useLeaveWarning(store);

  return (
    <>
      <form ref={refValidation}>
        <label>
          Title <input name="title" required />
        </label>
        <p data-error-for="title">{errors.title?.message}</p>
        <label>
          Text <textarea name="text" rows={5} />
        </label>
        <p role="status">{WORDS[status]}</p>
        <p role="alert">{formError}</p>
      </form>
      <label>
        <input
          type="checkbox"
          checked={isDown}
          onChange={({ target }) => setIsDown(target.checked)}
        />{' '}
        The server is down
      </label>
    </>
  );
}
