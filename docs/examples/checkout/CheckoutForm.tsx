import {
  FormProvider,
  useDraft,
  useErrorList,
  useLeaveWarning,
  useRapidForm,
  useSteps,
} from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactElement } from 'react';
import { placeOrder } from './api';
import { Contact, Delivery, Review } from './Steps';
import { order } from './schema';

const STEPS = {
  Contact: ['name', 'email'],
  Delivery: ['items', 'address', 'billsElsewhere', 'billing'],
  Review: ['terms'],
} as const;

export function CheckoutForm(): ReactElement {
  const { refValidation, store, isSubmitSuccessful } = useRapidForm({
    resolver: zodResolver(order),
    showErrors: 'touched',
    eventType: 'submit',
    defaultValues: { items: [{ copies: 1 }] },
    onSubmit: placeOrder,
  });
  const { step, index, isFirst, isLast, back } = useSteps(STEPS, store);
  const { isRestored, discard } = useDraft(
    { key: 'checkout', omit: ['terms'] },
    store,
  );
  const problems = useErrorList(store);
  useLeaveWarning(store);

  return (
    <form ref={refValidation}>
      <ol className="steps">
        {Object.keys(STEPS).map((title) => (
          <li key={title} aria-current={title === step ? 'step' : undefined}>
            {title}
          </li>
        ))}
      </ol>
      <h2 key={step} tabIndex={-1}>
        Step {index + 1} of 3: {step}
      </h2>

      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {problems.map(({ name, label, message, focus }) => (
            <li key={name}>
              <button type="button" onClick={focus}>
                {label}: {message}
              </button>
            </li>
          ))}
        </ul>
      )}

      <FormProvider store={store}>
        {step === 'Contact' && <Contact />}
        {step === 'Delivery' && <Delivery />}
        {step === 'Review' && <Review />}
      </FormProvider>

      <div className="actions">
        <button type="button" disabled={isFirst} onClick={back}>
          Back
        </button>
        <button type="submit">{isLast ? 'Order' : 'Next'}</button>
        {isRestored && (
          <button type="button" onClick={discard}>
            Discard my draft
          </button>
        )}
      </div>
      <p role="status">
        {isRestored && 'Your draft is back.'}
        {isSubmitSuccessful && 'Your order is on its way.'}
      </p>
    </form>
  );
}
