import { useRapidForm } from 'rapid-form';
import type { ReactElement } from 'react';

export function SubscribeForm(): ReactElement {
  const { refValidation, errors } = useRapidForm({
    onSubmit: (data) => console.log(data),
  });

  return (
    <form ref={refValidation}>
      <label>
        Name <input name="name" required minLength={2} />
      </label>
      <p data-error-for="name">{errors.name?.message}</p>

      <label>
        Email <input name="email" type="email" required />
      </label>
      <p data-error-for="email">{errors.email?.message}</p>

      <button type="submit">Subscribe</button>
    </form>
  );
}
