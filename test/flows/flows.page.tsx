import { useAutosave, useDraft, useLeaveWarning, useRapidForm, useSteps } from 'rapid-form';
import { useActionState } from 'react';
import { record } from '../browser/rig/record';

export { CheckoutForm } from '../../docs/examples/checkout/CheckoutForm';
export { NoteForm } from '../../docs/examples/note/NoteForm';

/** React keeps one element for both buttons, and changes its type in the middle of a click. */
export function Buttons({ delay }) {
  const { refValidation, store } = useRapidForm({
    validations: { a: () => delay && new Promise((pass) => setTimeout(pass, delay)) },
    onSubmit: (data) => record(data),
  });
  const { step, isLast, next, back } = useSteps({ one: ['a'], two: ['b'], three: ['c'] }, store);
  return (
    <form ref={refValidation}>
      <output>{step}</output>
      <br />
      <input key={step} name={{ one: 'a', two: 'b', three: 'c' }[step]} />
      <button type="button" onClick={back}>
        Back
      </button>
      <button type={isLast ? 'submit' : 'button'} onClick={isLast ? undefined : () => next()}>
        On
      </button>
    </form>
  );
}

export function ByAction() {
  const [result, action] = useActionState(async (_, data) => {
    record(Object.fromEntries(data));
    await new Promise((resolve) => setTimeout(resolve, 50));
    return data.get('a') === 'taken' ? { errors: { a: 'Taken' } } : { success: true };
  }, undefined);
  const { refValidation, store } = useRapidForm({ result });
  const { step } = useSteps({ one: ['a'], two: ['b'], three: [] }, store);
  useDraft({ key: 'k' }, store);
  return (
    <form ref={refValidation} action={action}>
      <output>{step}</output>
      <input key={step} name={{ one: 'a', two: 'b' }[step]} />
      <button type="submit">On</button>
    </form>
  );
}

export function NativePost({ action }) {
  const { refValidation, store } = useRapidForm();
  useDraft({ key: 'k' }, store);
  useLeaveWarning(store);
  return (
    <form ref={refValidation} method="post" action={action}>
      <input name="a" />
    </form>
  );
}

export function SavedOnLeaving({ delay = undefined }) {
  const check = async () => void (delay && (await new Promise((pass) => setTimeout(pass, delay))));
  const { refValidation, store } = useRapidForm({
    resolver: delay === undefined ? undefined : check,
    onSubmit: (data) => localStorage.setItem('saved', JSON.stringify(data)),
  });
  useAutosave({ wait: 60_000 }, store);
  return (
    <form ref={refValidation}>
      <input name="a" />
    </form>
  );
}
