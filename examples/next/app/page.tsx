import type { ReactElement } from 'react';
import { SignUpForm } from './sign-up-form';

export default function Page(): ReactElement {
  return (
    <main>
      <h1>Create an account</h1>
      <p>
        Only the server knows that <b>ada</b> is taken. Try it with JavaScript off, too.
      </p>
      <SignUpForm />
    </main>
  );
}
