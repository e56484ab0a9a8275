import { useRapidForm } from 'rapid-form';
import { useState } from 'react';
import { record } from './rig/record';

export function OptionalDate({ defaultValues }) {
  const { refValidation, errors, isValid } = useRapidForm({ defaultValues });
  return (
    <form ref={refValidation}>
      <input name="field" type="date" />
      <input name="other" />
      <button type="reset">Clear</button>
      <output>{JSON.stringify({ isValid, code: errors.field?.code })}</output>
    </form>
  );
}

export function OneField({ as: Control = 'input', attributes, entry }) {
  const { refValidation, errors } = useRapidForm({ validations: entry && { field: entry } });
  const { isInvalid, code, message } = errors.field ?? {};

  function onSubmit(event) {
    event.preventDefault();
    record(new FormData(event.currentTarget).get('field'));
  }

  return (
    <form ref={refValidation} onSubmit={onSubmit}>
      <Control name="field" {...attributes} />
      <button type="submit">Send</button>
      <output>{JSON.stringify(isInvalid ? { code, message } : null)}</output>
    </form>
  );
}

export function Controlled({ attributes, initial = '' }) {
  const [value, setValue] = useState(initial);
  const onChange = (event) => setValue(event.target.value);
  return <OneField attributes={{ ...attributes, value, onChange }} />;
}
