import { z } from 'zod';

const draft = z.object({
  intent: z.literal('draft'),
  title: z.string().trim().min(1, 'Give it a title.'),
  summary: z.string(),
  seats: z.int('Enter a whole number.').min(1, 'Offer at least 1.').optional(),
  online: z.boolean(),
});

const published = draft.extend({
  intent: z.literal('publish'),
  summary: z.string().min(10, 'Write at least 10 characters to publish.'),
  seats: draft.shape.seats.unwrap(),
});

/** Shared by the form and the action. The pressed button's value chooses the rules. */
export const workshopSchema = z.discriminatedUnion('intent', [draft, published]);

export type Workshop = z.output<typeof workshopSchema>;
