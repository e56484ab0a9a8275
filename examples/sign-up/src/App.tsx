import { type ReactElement, useState } from 'react';
import type { Account } from './api';
import { SignUpForm } from './SignUpForm';

// On a phone the result sits below the form, out of sight.
function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
}

export function App(): ReactElement {
  const [account, setAccount] = useState<Account>();

  return (
    <main>
      <header>
        <p className="brand">rapid-form</p>
        <h1>Create your account</h1>
        <p>Plain inputs, one ref and a Zod schema. Nothing leaves your browser.</p>
      </header>
      <SignUpForm onCreated={setAccount} />
      <section className="card result" aria-labelledby="result-title" aria-live="polite">
        <h2 id="result-title">{account ? `Welcome, ${account.username}` : 'Submitted data'}</h2>
        {account ? (
          <pre key={account.username} ref={reveal}>
            {JSON.stringify(account, null, 2)}
          </pre>
        ) : (
          <p>Submit a valid form to see its data here, nested and typed by the schema.</p>
        )}
      </section>
    </main>
  );
}
