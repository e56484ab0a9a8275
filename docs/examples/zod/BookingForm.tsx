import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';

const booking = z
  .object({
    name: z.string().trim().min(1, 'Enter your name'),
    guests: z
      .number('Enter the number of guests')
      .int('Enter a whole number')
      .min(1, 'At least 1 guest')
      .max(6, 'A room sleeps up to 6'),
    arrival: z.date('Choose a day'),
    departure: z.date('Choose a day'),
    breakfast: z.boolean(),
  })
  .refine(({ arrival, departure }) => departure > arrival, {
    path: ['departure'],
    error: 'Leave after you arrive',
  });

export function BookingForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, errors } = useRapidForm({
    resolver: zodResolver(booking),
    showErrors: 'touched',
    // `data` is the schema's output: `arrival` is a Date.
    onSubmit: (data) =>
      setNotice(`Booked from ${data.arrival.toISOString().slice(0, 10)}`),
  });

  return (
    <form ref={refValidation}>
      <label>
        Name <input name="name" autoComplete="name" />
      </label>
      <p data-error-for="name">{errors.name?.message}</p>

      <label>
        Guests <input name="guests" inputMode="numeric" />
      </label>
      <p data-error-for="guests">{errors.guests?.message}</p>

      <label>
        Arrival <input name="arrival" type="date" />
      </label>
      <p data-error-for="arrival">{errors.arrival?.message}</p>

      <label>
        Departure <input name="departure" type="date" />
      </label>
      <p data-error-for="departure">{errors.departure?.message}</p>

      <label>
        <input name="breakfast" type="checkbox" /> With breakfast
      </label>
      <p data-error-for="breakfast">{errors.breakfast?.message}</p>

      <button type="submit">Book</button>
      <p role="status">{notice}</p>
    </form>
  );
}
