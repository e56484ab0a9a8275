'use server';

import type { SubmitResult } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { type Account, createAccount, isFree } from './accounts';
import { signUpSchema } from './schema';

// The shared schema, and one rule that only the server can check.
const resolver = zodResolver(
  signUpSchema.refine(({ username }) => isFree(username), {
    path: ['username'],
    message: 'That username is taken.',
  }),
);

export async function signUp(
  _last: unknown,
  formData: FormData,
): Promise<SubmitResult & { account?: Account }> {
  const submission = await parseSubmission(formData, resolver);
  if (!submission.success) return submission;
  return { success: true, account: await createAccount(submission.data) };
}
