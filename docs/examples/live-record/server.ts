import type { Task } from './schema';

type Listener = (type: 'insert' | 'update', task: Task) => void;

const listeners = new Set<Listener>();
let task: Task = {
  id: 'launch',
  title: 'Plan the launch',
  status: 'To do',
  hours: 4,
};

/** Stands in for a sync service that holds one task. */
export const server = {
  rejectsWrites: false,

  subscribe(listener: Listener): () => void {
    listeners.add(listener);
    listener('insert', task);
    return () => listeners.delete(listener);
  },

  read: (): Task => task,

  change(changes: Partial<Task>): void {
    task = { ...task, ...changes };
    for (const listener of listeners) listener('update', task);
  },

  async save(changes: Partial<Task>): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 600));
    if (server.rejectsWrites) throw new Error('The server rejected the change');
    server.change(changes);
  },
};
