import { useLiveQuery } from '@tanstack/react-db';
import type { ReactElement } from 'react';
import { server } from './server';
import { tasks } from './tasks';

/** Shows the record, and plays the other people who change it. */
export function Elsewhere(): ReactElement {
  const { data: task } = useLiveQuery({
    query: (q) => q.from({ task: tasks }).findOne(),
  });

  function changeRecord(): void {
    const { title, status, hours } = server.read();
    server.change({
      title: title === 'Plan the launch' ? 'Ship it' : 'Plan the launch',
      status: status === 'Doing' ? 'Done' : 'Doing',
      hours: hours + 1,
    });
  }

  return (
    <fieldset className="box">
      <legend>The record</legend>
      <p className="spread">
        {task && `${task.title} · ${task.status} · ${task.hours} h`}
      </p>
      <div className="actions">
        <button type="button" onClick={changeRecord}>
          Change it from elsewhere
        </button>
        <label>
          <input
            type="checkbox"
            onChange={(event) => {
              server.rejectsWrites = event.target.checked;
            }}
          />
          Reject writes
        </label>
      </div>
    </fieldset>
  );
}
