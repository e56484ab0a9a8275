import { z } from 'zod';

export const schema = z.object({
  username: z.string().regex(/^\w{3,20}$/, 'Use 3 to 20 letters or digits'),
  email: z.email('Enter a valid email address'),
  password: z.string().min(8, 'Use at least 8 characters'),
  confirm: z.string().min(1, 'Repeat your password'),
  plan: z.enum(['free', 'team']),
  // The schema's types decide the conversion, so these need no `coerce`.
  projects: z.int('Enter a whole number').min(1, 'Start with at least one project'),
  teammates: z.array(z.object({ email: z.email('Enter an email address, or remove this row') })),
  terms: z.literal(true, 'Accept the terms to continue'),
});

export type SignUp = z.output<typeof schema>;
