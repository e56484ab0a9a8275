import { useState } from 'react';
import { FRUITS } from './fruits';

export function ControlledInput({ label, defaultValue = '', ...props }) {
  const [text, setText] = useState(defaultValue);
  const onChange = (event) => setText(event.target.value);
  return <input aria-label={label} value={text} onChange={onChange} data-state={text} {...props} />;
}

export function ControlledCheckbox({ label, defaultChecked = false, ...props }) {
  const [checked, setChecked] = useState(defaultChecked);
  const onChange = (event) => setChecked(event.target.checked);
  const own = { type: 'checkbox', checked, onChange };
  return <input aria-label={label} data-state={checked} {...own} {...props} />;
}

export function ControlledSelect({ label, defaultValue = '', ...props }) {
  const [fruit, setFruit] = useState(defaultValue);
  const onChange = (event) => setFruit(event.target.value);
  return (
    <select aria-label={label} value={fruit} onChange={onChange} data-state={fruit} {...props}>
      <option />
      {FRUITS.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}
