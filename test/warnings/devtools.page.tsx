import { useRapidForm } from 'rapid-form';
import { FormDevtools } from 'rapid-form/devtools';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { z } from 'zod';
import { record } from '../browser/rig/record';

const resolver = zodResolver(
  z.object({
    id: z.number(),
    email: z.email('Enter an email address'),
    password: z.string().min(8, 'Use 8 characters or more'),
    seats: z.number(),
  }),
);

export function Account() {
  const { refValidation, store } = useRapidForm({
    resolver,
    record: { id: 7, seats: 2 },
    onSubmit: record,
  });
  return (
    <form ref={refValidation}>
      <input name="email" aria-label="Email" />
      <input name="password" type="password" aria-label="Password" />
      <input name="seats" aria-label="Seats" />
      <FormDevtools store={store} />
      <button type="submit">Save</button>
    </form>
  );
}

export function InDialog() {
  return (
    <dialog ref={(dialog) => dialog?.showModal()}>
      <Account />
    </dialog>
  );
}

export function Large() {
  const { refValidation, store } = useRapidForm({ onSubmit: record });
  const names = Array.from({ length: 1000 }, (_, index) => `cell${index}`);
  return (
    <form ref={refValidation}>
      {names.map((name) => (
        <input key={name} name={name} required={name === 'cell900'} />
      ))}
      <FormDevtools store={store} />
    </form>
  );
}
