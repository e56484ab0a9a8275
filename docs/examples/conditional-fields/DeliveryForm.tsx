import { useField, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';

const delivery = z.discriminatedUnion('method', [
  z.object({
    method: z.literal('pickup'),
    shop: z.enum(['Harbour', 'Old town'], 'Choose a shop'),
  }),
  z.object({
    method: z.literal('courier'),
    street: z.string().trim().min(1, 'Enter your street'),
    postcode: z.string().regex(/^\d{5}$/, 'Enter five digits'),
  }),
]);

export function DeliveryForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, store, errors } = useRapidForm({
    resolver: zodResolver(delivery),
    showErrors: 'touched',
    onSubmit: (data) =>
      setNotice(
        data.method === 'pickup'
          ? `Collect it at ${data.shop}`
          : `On its way to ${data.street}`,
      ),
  });
  const byCourier = useField('method', store).value === 'courier';

  return (
    <form ref={refValidation}>
      <fieldset>
        <legend>Delivery</legend>
        <label>
          <input name="method" type="radio" value="pickup" defaultChecked />I
          will collect it
        </label>
        <label>
          <input name="method" type="radio" value="courier" />
          By courier
        </label>
      </fieldset>
      <p data-error-for="method">{errors.method?.message}</p>

      {/* Disabled fields keep their text, but are not validated or sent. */}
      <fieldset disabled={byCourier} hidden={byCourier}>
        <label>
          Shop
          <select name="shop">
            <option value="">Choose…</option>
            <option>Harbour</option>
            <option>Old town</option>
          </select>
        </label>
        <p data-error-for="shop">{errors.shop?.message}</p>
      </fieldset>

      <fieldset disabled={!byCourier} hidden={!byCourier}>
        <label>
          Street <input name="street" autoComplete="address-line1" />
        </label>
        <p data-error-for="street">{errors.street?.message}</p>

        <label>
          Postcode <input name="postcode" autoComplete="postal-code" />
        </label>
        <p data-error-for="postcode">{errors.postcode?.message}</p>
      </fieldset>

      <button type="submit">Order</button>
      <p role="status">{notice}</p>
    </form>
  );
}
