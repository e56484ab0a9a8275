import { useEffect, useId } from 'react';
import { record } from './record';
import './rig.page.css';

export function Greeting({ name }) {
  const id = useId();
  useEffect(() => record('mounted'), []);
  return (
    <form method="post" action="/greet">
      <label htmlFor={id} className="greeting">
        Hello, {name}
      </label>
      <input id={id} name="reply" />
    </form>
  );
}

export function Unlabelled() {
  return <input name="secret" />;
}
