import { useState } from 'react';
import { useProbedForm } from './probe.page';

export function SignIn({ controlled, config }) {
  const { refValidation, message } = useProbedForm(config);
  const [password, setPassword] = useState('');
  const held = controlled && {
    value: password,
    onChange: (event) => setPassword(event.target.value),
  };
  return (
    <form ref={refValidation}>
      <input name="email" type="email" required />
      {message('email')}
      <input name="password" type="password" required minLength={8} {...held} />
      {message('password')}
      <button type="submit">Send</button>
    </form>
  );
}

export function Katakana({ controlled }) {
  const { refValidation, message } = useProbedForm();
  const [text, setText] = useState('');
  const held = controlled && { value: text, onChange: (event) => setText(event.target.value) };
  return (
    <form ref={refValidation}>
      <input name="reading" pattern="[ァ-ヶ]+" {...held} />
      {message('reading')}
    </form>
  );
}

export function Payment() {
  const { refValidation, message } = useProbedForm({ eventType: 'blur' });
  return (
    <form ref={refValidation}>
      <input name="number" autoComplete="cc-number" required />
      <input name="holder" autoComplete="cc-name" required />
      <input name="month" autoComplete="cc-exp-month" required />
      <input name="year" autoComplete="cc-exp-year" required />
      {message('number')}
      <button type="submit">Send</button>
    </form>
  );
}

export function Note() {
  const { refValidation, message } = useProbedForm({
    defaultValues: { title: 'Untitled', body: 'Empty', author: 'Ada' },
  });
  return (
    <form ref={refValidation}>
      <input name="title" minLength={5} />
      {message('title')}
      <textarea name="body" />
      <input name="author" />
      <input name="pinned" type="checkbox" />
      <select name="colour">
        <option>red</option>
        <option>blue</option>
      </select>
      <button type="submit">Send</button>
    </form>
  );
}
