import { eq, useLiveQuery } from '@tanstack/react-db';
import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useState } from 'react';
import { taskSchema } from './schema';
import { tasks } from './tasks';

const resolver = zodResolver(taskSchema);

export function TaskForm({ id }: { id: string }): ReactElement {
  const { data: task } = useLiveQuery({
    query: (q) =>
      q
        .from({ task: tasks })
        .where(({ task }) => eq(task.id, id))
        .findOne(),
  });

  const [sent, setSent] = useState<object>();
  const { refValidation, errors, formError, isDirty, isSubmitting } =
    useRapidForm({
      resolver,
      showErrors: 'touched',
      // Untouched fields follow the record. Edited ones keep their text.
      record: task,
      // A rejected write throws here, which sets `formError`.
      onSubmit: async (_, { changed }) => {
        setSent(changed);
        const write = tasks.update(id, (draft) => {
          Object.assign(draft, changed);
        });
        await write.when('settled');
      },
    });

  return (
    <form ref={refValidation}>
      <label>
        Title <input name="title" />
      </label>
      <p data-error-for="title">{errors.title?.message}</p>

      <div className="columns">
        <div>
          <label>
            Status
            <select name="status">
              {taskSchema.shape.status.options.map((status) => (
                <option key={status}>{status}</option>
              ))}
            </select>
          </label>
          <p data-error-for="status">{errors.status?.message}</p>
        </div>
        <div>
          <label>
            Hours <input name="hours" inputMode="decimal" />
          </label>
          <p data-error-for="hours">{errors.hours?.message}</p>
        </div>
      </div>

      <p role="alert">{formError}</p>
      <div className="actions">
        <button type="submit">Save</button>
        <button type="reset">Discard edits</button>
      </div>
      <p role="status">
        {isSubmitting ? 'Saving…' : isDirty ? 'Unsaved changes' : 'Up to date'}
      </p>
      {sent && <p>Sent {JSON.stringify(sent)}</p>}
    </form>
  );
}
