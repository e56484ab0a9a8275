import { z } from 'zod';

const line = z.object({
  item: z.string().trim().min(1, 'Name the item'),
  quantity: z.number('Enter a quantity').positive('Enter more than 0'),
  price: z.number('Enter a price').min(0, 'Enter 0 or more'),
});

export const invoice = z.object({
  customer: z.string().trim().min(1, 'Name the customer'),
  lines: z.array(line).min(1, 'Add at least one line'),
});
