'use client';

import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useActionState } from 'react';
import { signUp } from './actions';
import { signUpSchema } from './schema';

const resolver = zodResolver(signUpSchema);

export function SignUpForm(): ReactElement {
  const [result, action, isPending] = useActionState(signUp, undefined);
  const { refValidation, errors, formError } = useRapidForm({
    resolver,
    result,
    showErrors: 'touched',
  });
  // Without JavaScript a failure brings a new page, and these refill it. They hold no password.
  const sent = result?.values;

  return (
    <form ref={refValidation} action={action}>
      <label>
        Username
        <input name="username" autoComplete="username" defaultValue={sent?.username} />
      </label>
      <p data-error-for="username">{errors.username?.message}</p>

      <label>
        Password
        <input name="password" type="password" autoComplete="new-password" />
      </label>
      <p data-error-for="password">{errors.password?.message}</p>

      <label>
        Seats
        <input name="seats" inputMode="numeric" defaultValue={sent?.seats} />
      </label>
      <p data-error-for="seats">{errors.seats?.message}</p>

      <label>
        <input name="newsletter" type="checkbox" defaultChecked={!!sent?.newsletter} />
        Send me the newsletter
      </label>

      {formError && <p role="alert">{formError}</p>}
      <button type="submit" disabled={isPending}>
        {isPending ? 'Signing up…' : 'Sign up'}
      </button>
      <output>{result?.account && `Created ${JSON.stringify(result.account, null, 2)}`}</output>
    </form>
  );
}
