import { createCollection } from '@tanstack/react-db';
import { taskSchema } from './schema';
import { server } from './server';

export const tasks = createCollection({
  schema: taskSchema,
  getKey: (task) => task.id,
  sync: {
    sync: ({ begin, write, commit, markReady }) => {
      const stop = server.subscribe((type, value) => {
        begin();
        write({ type, value });
        commit();
      });
      markReady();
      return stop;
    },
  },
  // If this rejects, the collection rolls the optimistic change back.
  onUpdate: async ({ transaction }) => {
    await server.save(transaction.mutations[0].changes);
  },
});
