import { z } from 'zod';

const address = z.object({
  street: z.string().trim().min(1, 'Enter a street'),
  city: z.string().trim().min(1, 'Enter a city'),
});

const item = z.object({
  title: z.string().trim().min(1, 'Name the book'),
  copies: z.int('Enter a whole number').min(1, 'Enter 1 or more'),
});

export const order = z.object({
  name: z.string().trim().min(1, 'Enter your name'),
  email: z.email('Enter a valid email'),
  items: z.array(item).min(1, 'Add at least one book'),
  address,
  billsElsewhere: z.boolean(),
  billing: address.optional(),
  terms: z.literal(true, 'Accept the terms to order'),
});

export type Order = z.output<typeof order>;
