import { useField, useRapidForm } from 'rapid-form';
import { type ReactElement, useState } from 'react';
import { createAccount, isUsernameFree } from './api';

interface Fields {
  username: string;
  password: string;
  confirm: string;
}

export function SignUpForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, store, errors, formError, isSubmitting } =
    useRapidForm<Fields>({
      validations: {
        username: {
          debounce: 300,
          validation: async ({ value, signal }) =>
            (await isUsernameFree(value, signal)) || 'That username is taken',
        },
        // It reads `password`, so it runs again when that changes.
        confirm: (value, values) =>
          value === values.password ? null : 'The passwords differ',
      },
      onSubmit: async ({ username, password }) => {
        await createAccount(username, password);
        setNotice(`Welcome, ${username}`);
      },
    });
  const { isValidating } = useField('username', store);

  return (
    <form ref={refValidation} method="post">
      <div className="hinted">
        <label>
          Username
          <input
            name="username"
            autoComplete="username"
            required
            minLength={3}
          />
        </label>
        <span aria-live="polite">{isValidating && 'Checking…'}</span>
      </div>
      <p data-error-for="username">{errors.username?.message}</p>

      <label>
        Password
        <input
          name="password"
          type="password"
          autoComplete="new-password"
          required
          minLength={8}
        />
      </label>
      <p data-error-for="password">{errors.password?.message}</p>

      <label>
        Confirm password
        <input
          name="confirm"
          type="password"
          autoComplete="new-password"
          required
        />
      </label>
      <p data-error-for="confirm">{errors.confirm?.message}</p>

      <p role="alert">{formError}</p>
      <button type="submit">
        {isSubmitting ? 'Creating…' : 'Create account'}
      </button>
      <p role="status">{notice}</p>
    </form>
  );
}
