import { useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useRef, useState } from 'react';
import { invoice } from './schema';

export function InvoiceForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, store, values, errors } = useRapidForm({
    resolver: zodResolver(invoice),
    showErrors: 'touched',
    defaultValues: {
      lines: [
        { item: 'Design', quantity: 2, price: 400 },
        { item: 'Hosting', quantity: 12, price: 9.5 },
      ],
    },
    onSubmit: (data) => setNotice(`Sent to ${data.customer}`),
  });
  const { rows, append, remove, move } = useFieldList('lines', store);
  const addButton = useRef<HTMLButtonElement>(null);

  const total = rows.reduce((sum, { name }) => {
    const quantity = Number(values[`${name}.quantity`]?.value ?? 0);
    const price = Number(values[`${name}.price`]?.value ?? 0);
    return sum + quantity * price;
  }, 0);

  return (
    <form ref={refValidation}>
      <label>
        Customer <input name="customer" />
      </label>
      <p data-error-for="customer">{errors.customer?.message}</p>

      {rows.map(({ key, name, index }) => (
        <fieldset key={key} className="box">
          <legend>Line {index + 1}</legend>
          <label>
            Item <input name={`${name}.item`} />
          </label>
          <p data-error-for={`${name}.item`}>
            {errors[`${name}.item`]?.message}
          </p>

          <div className="columns">
            <div>
              <label>
                Quantity <input name={`${name}.quantity`} type="number" />
              </label>
              <p data-error-for={`${name}.quantity`}>
                {errors[`${name}.quantity`]?.message}
              </p>
            </div>
            <div>
              <label>
                Price <input name={`${name}.price`} type="number" step="0.01" />
              </label>
              <p data-error-for={`${name}.price`}>
                {errors[`${name}.price`]?.message}
              </p>
            </div>
          </div>

          <div className="actions">
            <button
              type="button"
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            >
              Move up
            </button>
            <button
              type="button"
              disabled={index === rows.length - 1}
              onClick={() => move(index, index + 1)}
            >
              Move down
            </button>
            <button
              type="button"
              onClick={() => {
                remove(index);
                // This button goes with its row, and would take the focus along.
                addButton.current?.focus();
              }}
            >
              Remove
            </button>
          </div>
        </fieldset>
      ))}

      <div className="actions spread">
        <button
          ref={addButton}
          type="button"
          onClick={() => append({ quantity: 1 })}
        >
          Add a line
        </button>
        <strong>Total: {total.toFixed(2)}</strong>
      </div>
      <p data-error-for="lines" role="alert">
        {errors.lines?.message}
      </p>

      <button type="submit">Send invoice</button>
      <p role="status">{notice}</p>
    </form>
  );
}
