import { useRapidForm } from 'rapid-form';
import { useActionState, useState } from 'react';
import { record } from '../browser/rig/record';
import { usePath } from './paths.page';

function Fields() {
  return (
    <>
      <input name="name" required />
      <textarea name="bio" />
      <select name="language">
        <option>en</option>
        <option>fr</option>
      </select>
      <input name="news" type="checkbox" />
      <input name="plan" type="radio" value="free" defaultChecked />
      <input name="plan" type="radio" value="team" />
      <button type="submit">Save</button>
    </>
  );
}

export function Profile({ path, hasSpinner }) {
  const { form, formProps, status, isPending } = usePath(path);
  const [city, setCity] = useState('');
  const { isSubmitting } = form;
  return (
    <>
      {hasSpinner && (isPending || isSubmitting) ? (
        <p>Saving</p>
      ) : (
        <form {...formProps}>
          <Fields />
          <input name="city" value={city} onChange={({ target }) => setCity(target.value)} />
        </form>
      )}
      <output>{city}</output>
      {status}
    </>
  );
}

export function Posted() {
  const { refValidation } = useRapidForm();
  return (
    <form
      method="post"
      action="/save"
      ref={(form) => {
        window.isHydrated = true;
        refValidation(form);
      }}
    >
      <Fields />
    </form>
  );
}

/** The app asks "Are you sure?" in `onSubmit`, and the first answer is no. */
export function Confirmed({ hasResult }) {
  const [tries, setTries] = useState(0);
  const [result, action] = useActionState((_last, formData) => {
    record(formData.get('name'));
    return { success: true };
  }, undefined);
  const { refValidation } = useRapidForm(hasResult ? { result } : undefined);
  function confirm(event) {
    if (tries === 0) event.preventDefault();
    setTries(tries + 1);
  }
  return (
    <form ref={refValidation} action={action} onSubmit={confirm}>
      <Fields />
    </form>
  );
}

const SAVED = { success: true };
const TAKEN = { errors: { name: 'Taken' } };

/** The action answers with the same two objects every time. */
export function SameAnswers() {
  const [result, action] = useActionState(
    async (_last, formData) => (formData.get('name').startsWith('Ada') ? TAKEN : SAVED),
    undefined,
  );
  const { refValidation, errors } = useRapidForm({ result });
  return (
    <form ref={refValidation} action={action}>
      <Fields />
      <output>{errors.name?.message}</output>
    </form>
  );
}

export function InlineResult() {
  const [serverErrors, setServerErrors] = useState({});
  const { refValidation, values, errors } = useRapidForm({ result: { errors: serverErrors } });
  function onSubmit(event) {
    event.preventDefault();
    setServerErrors({ name: 'Taken' });
  }
  return (
    <form ref={refValidation} onSubmit={onSubmit} data-name={values.name?.value}>
      <Fields />
      <output>{errors.name?.message}</output>
    </form>
  );
}

/** An edit form whose starting values, in the markup or in the config, change with each save. */
export function Saved({ path, inMarkup }) {
  const [saved, setSaved] = useState({ title: 'old', size: 'm' });
  const { formProps, status } = usePath(path, inMarkup ? {} : { defaultValues: saved }, setSaved);
  const markup = inMarkup ? saved : {};
  return (
    <form {...formProps}>
      <input name="title" defaultValue={markup.title} />
      <select name="size" defaultValue={markup.size}>
        <option>s</option>
        <option>m</option>
        <option>l</option>
      </select>
      <input name="done" type="checkbox" defaultChecked={markup.done === 'on'} />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

/** A controlled input whose owner refuses to empty it. */
export function Stubborn() {
  const [count, setCount] = useState('1');
  const { form, formProps, status } = usePath('handler', { defaultValues: { count: '' } });
  return (
    <form {...formProps}>
      <input name="count" value={count} onChange={({ target }) => setCount(target.value || '1')} />
      <output>{`${count} ${form.values.count?.value}`}</output>
      {status}
    </form>
  );
}
