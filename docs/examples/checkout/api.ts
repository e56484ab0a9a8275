import type { SubmitResult } from 'rapid-form';
import type { Order } from './schema';

/** Stands in for your server. */
export async function placeOrder({ email }: Order): Promise<SubmitResult> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return email === 'blocked@example.com'
    ? { success: false, errors: { email: 'We cannot send to this address' } }
    : { success: true };
}
