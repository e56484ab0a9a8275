import { useFieldList, useFormContext } from 'rapid-form';
import type { ReactElement } from 'react';
import { Message } from './Message';

export function Teammates(): ReactElement {
  const { rows, append, remove } = useFieldList('teammates');
  const { focus } = useFormContext();

  function add(): void {
    append();
    focus(`teammates.${rows.length}`);
  }

  return (
    <fieldset className="wide">
      <legend>Invite teammates (optional)</legend>
      {rows.map(({ key, name, index }) => (
        <div key={key} className="row">
          <input
            name={`${name}.email`}
            type="email"
            aria-label={`Teammate ${index + 1}`}
            placeholder="name@example.com"
          />
          <button
            type="button"
            aria-label={`Remove teammate ${index + 1}`}
            onClick={() => remove(index)}
          >
            Remove
          </button>
          <Message name={`${name}.email`} />
        </div>
      ))}
      <button type="button" onClick={add}>
        Add a teammate
      </button>
    </fieldset>
  );
}
