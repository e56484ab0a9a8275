import { z } from 'zod';

/** Shared by the form and the action. The types decide the conversion, so nothing is coerced. */
export const signUpSchema = z.object({
  username: z.string().regex(/^\w{3,20}$/, 'Use 3 to 20 letters, digits or underscores.'),
  password: z.string().min(8, 'Use at least 8 characters.'),
  seats: z.int('Enter a whole number.').min(1, 'Take at least 1.').max(50, 'Take at most 50.'),
  newsletter: z.boolean(),
});

export type SignUp = z.output<typeof signUpSchema>;
