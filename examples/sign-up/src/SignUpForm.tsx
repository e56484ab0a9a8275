import { FormProvider, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactElement } from 'react';
import { type Account, createAccount, isUsernameFree } from './api';
import { Message } from './Message';
import { schema } from './schema';
import { Teammates } from './Teammates';

const resolver = zodResolver(schema);

export function SignUpForm({ onCreated }: { onCreated: (account: Account) => void }): ReactElement {
  const { refValidation, store, formError, isSubmitting } = useRapidForm({
    resolver,
    eventType: 'blur',
    showErrors: 'touched',
    combine: true,
    validations: {
      username: {
        debounce: 300,
        validation: async ({ value }) => (await isUsernameFree(value)) || 'That username is taken',
      },
      confirm: (value, values) => (value === values.password ? null : 'The passwords differ'),
    },
    onSubmit: async (data) => onCreated(await createAccount(data)),
  });

  return (
    <FormProvider store={store}>
      <form ref={refValidation} className="card">
        <div>
          <label htmlFor="username">Username</label>
          <input id="username" name="username" autoComplete="username" required />
          <Message name="username" hint="Try “admin”: it is taken" />
        </div>
        <div>
          <label htmlFor="email">Email</label>
          <input id="email" name="email" type="email" autoComplete="email" required />
          <Message name="email" />
        </div>
        <div>
          <label htmlFor="password">Password</label>
          <input
            id="password"
            name="password"
            type="password"
            autoComplete="new-password"
            required
          />
          <Message name="password" hint="At least 8 characters" />
        </div>
        <div>
          <label htmlFor="confirm">Confirm password</label>
          <input id="confirm" name="confirm" type="password" autoComplete="new-password" required />
          <Message name="confirm" />
        </div>
        <div>
          <label htmlFor="plan">Plan</label>
          <select id="plan" name="plan">
            <option value="free">Free</option>
            <option value="team">Team</option>
          </select>
          <Message name="plan" />
        </div>
        <div>
          <label htmlFor="projects">Projects</label>
          <input id="projects" name="projects" type="number" defaultValue={1} max={50} required />
          <Message name="projects" hint="From 1 to 50" />
        </div>
        <Teammates />
        <div className="wide">
          <label className="choice">
            <input name="terms" type="checkbox" required /> I accept the terms of service
          </label>
          <Message name="terms" />
        </div>
        {formError && (
          <p role="alert" className="wide message error">
            {formError}
          </p>
        )}
        <button type="submit" className="wide" aria-disabled={isSubmitting}>
          {isSubmitting ? 'Creating your account…' : 'Create account'}
        </button>
      </form>
    </FormProvider>
  );
}
