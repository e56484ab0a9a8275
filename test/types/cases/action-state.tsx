import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { useActionState } from 'react';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const resolver = zodResolver(z.object({ name: z.string() }));

async function signUp(_: unknown, formData: FormData) {
  const submission = await parseSubmission(formData, resolver);
  if (!submission.success) return submission;
  if (submission.data.name === 'admin') return { errors: { name: 'Taken' } };
  return { success: true, id: 1 };
}

test("an action's state is a result", () => {
  const [result, action] = useActionState(signUp, null);
  const { refValidation, errors } = useRapidForm({ resolver, result });
  expectTypeOf(errors.name?.message).toEqualTypeOf<string | undefined>();
  <form ref={refValidation} action={action} />;
});
