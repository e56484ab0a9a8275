import { useData, useField, useFieldList, useValue } from 'rapid-form';
import { type ComponentProps, type ReactElement, useRef } from 'react';
import type { Order } from './schema';

type InputProps = ComponentProps<'input'> & { label: string; name: string };

function Input({ label, ...props }: InputProps): ReactElement {
  const { error } = useField(props.name);
  return (
    <div>
      <label>
        {label} <input {...props} />
      </label>
      <p data-error-for={props.name}>{error}</p>
    </div>
  );
}

export function Contact(): ReactElement {
  return (
    <>
      <Input label="Name" name="name" autoComplete="name" />
      <Input label="Email" name="email" type="email" autoComplete="email" />
    </>
  );
}

function Books(): ReactElement {
  const { rows, append, remove } = useFieldList('items');
  const { error } = useField('items');
  const addButton = useRef<HTMLButtonElement>(null);
  return (
    <fieldset className="box">
      <legend>Books</legend>
      {rows.map(({ key, name, index }) => (
        <div key={key} className="row">
          <Input label={`Title ${index + 1}`} name={`${name}.title`} />
          <Input label="Copies" name={`${name}.copies`} type="number" />
          <button
            type="button"
            aria-label={`Remove title ${index + 1}`}
            onClick={() => {
              remove(index);
              // This button goes with its row, and would take the focus along.
              addButton.current?.focus();
            }}
          >
            Remove
          </button>
        </div>
      ))}
      <button
        ref={addButton}
        type="button"
        onClick={() => append({ copies: 1 })}
      >
        Add a book
      </button>
      {error && <p data-error-for="items">{error}</p>}
    </fieldset>
  );
}

export function Delivery(): ReactElement {
  const billsElsewhere = useValue('billsElsewhere');
  return (
    <>
      <Books />
      <div className="columns">
        <Input label="Street" name="address.street" />
        <Input label="City" name="address.city" />
      </div>
      <Input
        label="Bill another address"
        name="billsElsewhere"
        type="checkbox"
      />
      {billsElsewhere && (
        <div className="columns">
          <Input label="Billing street" name="billing.street" />
          <Input label="Billing city" name="billing.city" />
        </div>
      )}
    </>
  );
}

export function Review(): ReactElement {
  const { name, items, address, billing } = useData<Order>();
  return (
    <>
      <dl>
        <dt>Books</dt>
        <dd>
          {items?.map((item) => `${item?.copies} × ${item?.title}`).join(', ')}
        </dd>
        <dt>Send to</dt>
        <dd>
          {name}, {address?.street}, {address?.city}
        </dd>
        <dt>Bill to</dt>
        <dd>
          {billing ? `${billing.street}, ${billing.city}` : 'The same address'}
        </dd>
      </dl>
      <Input label="I accept the terms" name="terms" type="checkbox" />
    </>
  );
}
