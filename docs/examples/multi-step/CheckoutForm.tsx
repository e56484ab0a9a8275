import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type MouseEvent, type ReactElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { z } from 'zod';

const checkout = z.object({
  name: z.string().trim().min(1, 'Enter your name'),
  email: z.email('Enter a valid email'),
  street: z.string().trim().min(1, 'Enter your street'),
  city: z.string().trim().min(1, 'Enter your city'),
  terms: z.literal(true, 'Accept the terms to order'),
});

type Name = keyof z.input<typeof checkout>;

const STEPS: { title: string; names: Name[] }[] = [
  { title: 'Contact', names: ['name', 'email'] },
  { title: 'Address', names: ['street', 'city'] },
  { title: 'Confirm', names: ['terms'] },
];

export function CheckoutForm(): ReactElement {
  const [step, setStep] = useState(0);
  const [notice, setNotice] = useState('');
  const { refValidation, store, values, errors, validate, focus } =
    useRapidForm({
      resolver: zodResolver(checkout),
      showErrors: 'touched',
      onSubmit: (data) => {
        setNotice(`On its way to ${data.city}`);
        setStep(0);
      },
      onInvalid: showFirstError,
    });

  function show(
    index: number,
    name: Name | undefined = STEPS[index]?.names[0],
  ): void {
    // A field can take the focus only once its step is on the screen.
    flushSync(() => setStep(index));
    if (name) focus(name);
  }

  function showFirstError(): void {
    const { errors } = store.getState();
    const isInvalid = (name: Name): boolean => !!errors[name]?.isInvalid;
    const index = STEPS.findIndex(({ names }) => names.some(isInvalid));
    if (index >= 0) show(index, STEPS[index]?.names.find(isInvalid));
  }

  async function next(event: MouseEvent): Promise<void> {
    event.preventDefault();
    if (await validate(STEPS[step]?.names)) show(step + 1);
    else showFirstError();
  }

  const isLast = step === STEPS.length - 1;

  return (
    <form ref={refValidation}>
      <ol className="steps">
        {STEPS.map(({ title }, index) => (
          <li key={title} aria-current={index === step ? 'step' : undefined}>
            {title}
          </li>
        ))}
      </ol>

      <div hidden={step !== 0}>
        <label>
          Name <input name="name" autoComplete="name" />
        </label>
        <p data-error-for="name">{errors.name?.message}</p>
        <label>
          Email <input name="email" type="email" autoComplete="email" />
        </label>
        <p data-error-for="email">{errors.email?.message}</p>
      </div>

      <div hidden={step !== 1}>
        <label>
          Street <input name="street" autoComplete="address-line1" />
        </label>
        <p data-error-for="street">{errors.street?.message}</p>
        <label>
          City <input name="city" autoComplete="address-level2" />
        </label>
        <p data-error-for="city">{errors.city?.message}</p>
      </div>

      <div hidden={step !== 2}>
        <p>
          To {values.name?.value}, {values.street?.value}, {values.city?.value}
        </p>
        <label>
          <input name="terms" type="checkbox" /> I accept the terms
        </label>
        <p data-error-for="terms">{errors.terms?.message}</p>
      </div>

      <div className="actions">
        <button
          type="button"
          disabled={step === 0}
          onClick={() => show(step - 1)}
        >
          Back
        </button>
        {/* Enter in a field clicks this button, so it too means "Next". */}
        <button type="submit" onClick={isLast ? undefined : next}>
          {isLast ? 'Order' : 'Next'}
        </button>
      </div>
      <p role="status">{notice}</p>
    </form>
  );
}
