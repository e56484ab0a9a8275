import { useRapidForm } from 'rapid-form';
import { useState } from 'react';

// The message names the value, so the owner of the controls renders on every edit.
const refuse = ({ value }) => `refused ${value}`;

export function ControlledInputs({ eventType }) {
  const { refValidation, errors, values } = useRapidForm();
  const [state, setState] = useState({ text: '', notes: '', agree: false, size: '', fruit: '' });
  const onChange = ({ target }) =>
    setState({
      ...state,
      [target.name]: target.type === 'checkbox' ? target.checked : target.value,
    });
  const validations = Object.fromEntries(
    Object.keys(state).map((name) => [name, { validation: refuse }]),
  );

  return (
    <form ref={(ref) => refValidation(ref, { eventType, validations })}>
      <input name="text" value={state.text} onChange={onChange} />
      <textarea name="notes" value={state.notes} onChange={onChange} />
      <input name="agree" type="checkbox" checked={state.agree} onChange={onChange} />
      {['small', 'large'].map((size) => (
        <input
          key={size}
          name="size"
          type="radio"
          value={size}
          checked={state.size === size}
          onChange={onChange}
        />
      ))}
      <select name="fruit" value={state.fruit} onChange={onChange}>
        <option value="">none</option>
        <option>apple</option>
        <option>banana</option>
        <option>cherry</option>
      </select>
      {Object.keys(state).map((name) => (
        <p key={name} id={name}>
          {JSON.stringify({
            state: state[name],
            value: values[name]?.value,
            error: errors[name]?.message,
          })}
        </p>
      ))}
    </form>
  );
}

export function Uppercased() {
  const { refValidation, errors } = useRapidForm();
  const [code, setCode] = useState('');

  return (
    <form ref={(ref) => refValidation(ref, { validations: { code: { validation: refuse } } })}>
      <input
        name="code"
        value={code}
        onChange={({ target }) => setCode(target.value.toUpperCase())}
      />
      <p>{errors.code?.message}</p>
    </form>
  );
}
