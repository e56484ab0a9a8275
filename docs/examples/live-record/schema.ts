import { z } from 'zod';

/** One schema for the collection and the form. */
export const taskSchema = z.object({
  id: z.string(),
  title: z.string().trim().min(1, 'Enter a title'),
  status: z.enum(['To do', 'Doing', 'Done']),
  hours: z.number('Enter the hours').positive('Enter more than 0'),
});

export type Task = z.output<typeof taskSchema>;
