import { useRapidForm } from 'rapid-form';
import { useActionState, useRef } from 'react';
import { record } from './rig/record';

/** An action that records its entries, then waits for the test to call `answer(result)`. */
function heldAction(name) {
  return (_last, formData) => {
    const entries = [...formData].map(([key, value]) => [key, value.name ?? value]);
    record({ action: name, ...Object.fromEntries(entries) });
    return new Promise((resolve) => {
      window.answer = resolve;
    });
  };
}

const save = heldAction('save');
const archive = heldAction('archive');

/**
 * `place` says which config holds the result. `refills` feeds a failure's `values` to the defaults,
 * as a form that also works without JavaScript does. `onlyButtons` leaves the form with no action.
 */
export function Profile({ place, resetOnSubmit, locks, refills, onlyButtons }) {
  const [result, dispatch, isPending] = useActionState(
    (last, { run, formData }) => run(last, formData),
    undefined,
  );
  const config = { result, ...(resetOnSubmit === false && { resetOnSubmit }) };
  const { refValidation, errors, formError, reset, isDirty } = useRapidForm(
    place === 'hook' ? config : undefined,
  );
  const nameInput = useRef(null);
  const sent = refills ? result?.values : undefined;

  return (
    <form
      ref={place === 'hook' ? refValidation : (ref) => refValidation(ref, config)}
      action={onlyButtons ? undefined : (formData) => dispatch({ run: save, formData })}
      onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.reset()}
    >
      <fieldset disabled={locks && isPending}>
        <input name="name" required defaultValue={sent?.name} ref={nameInput} />
        <textarea name="bio" defaultValue={sent?.bio} />
        <select name="language" defaultValue={sent?.language ?? 'en'}>
          <option>de</option>
          <option>en</option>
          <option>fr</option>
        </select>
        <input name="news" type="checkbox" defaultChecked={sent?.news === 'on'} />
        <input name="listed" type="checkbox" defaultChecked={!sent || sent.listed === 'on'} />
        {['free', 'team'].map((plan) => (
          <input
            key={plan}
            name="plan"
            type="radio"
            value={plan}
            defaultChecked={plan === (sent?.plan ?? 'free')}
          />
        ))}
        <input name="photo" type="file" />
        <button type="submit">Save</button>
        <button type="submit" formNoValidate>
          Draft
        </button>
        <button type="submit" formAction={(formData) => dispatch({ run: archive, formData })}>
          Archive
        </button>
      </fieldset>
      <button type="reset">Reset button</button>
      <button type="button" onClick={() => reset()}>
        Reset method
      </button>
      <button type="button" onClick={() => nameInput.current.form.reset()}>
        Reset element
      </button>
      <button type="button" onClick={() => setTimeout(() => nameInput.current.form.reset())}>
        Reset later
      </button>
      <pre id="state">
        {JSON.stringify({
          isPending,
          isDirty,
          formError,
          errors: Object.fromEntries(
            Object.values(errors)
              .filter(({ isInvalid }) => isInvalid)
              .map(({ name, message }) => [name, message]),
          ),
        })}
      </pre>
    </form>
  );
}
