import { useRapidForm } from 'rapid-form';
import { type ReactElement, useState } from 'react';
import { type Credentials, logIn } from './api';

export function LoginForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, errors, formError, isSubmitting } =
    useRapidForm<Credentials>({
      eventType: 'blur',
      // If this throws, its message becomes `formError` and the input stays.
      onSubmit: async (credentials) => {
        setNotice('');
        await logIn(credentials);
        setNotice(`Logged in as ${credentials.email}`);
      },
    });

  return (
    <form ref={refValidation} method="post">
      <label>
        Email
        <input name="email" type="email" autoComplete="username" required />
      </label>
      <p data-error-for="email">{errors.email?.message}</p>

      <label>
        Password
        <input
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </label>
      <p data-error-for="password">{errors.password?.message}</p>

      <p role="alert">{formError}</p>
      <button type="submit">{isSubmitting ? 'Logging in…' : 'Log in'}</button>
      <p role="status">{notice}</p>
    </form>
  );
}
