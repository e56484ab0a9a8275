import * as full from 'rapid-form';
import * as lite from 'rapid-form/lite';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { z } from 'zod';

const order = z.object({
  weight: z.number().refine(() => new Promise((resolve) => setTimeout(resolve, 0, true))),
  plan: z.string().optional(),
  photo: z.any(),
});
const resolver = zodResolver(order, { locale: 'de-DE' });

/** A native post, whose fields may be disabled from the start of its async check. */
export function Order({ entry, locks }) {
  const { refValidation, submitCount } = { full, lite }[entry].useRapidForm({
    resolver,
    eventType: 'submit',
  });
  return (
    <form ref={refValidation} method="post" action="/order" encType="multipart/form-data">
      <fieldset disabled={locks && submitCount > 0}>
        <input name="weight" type="number" step="any" />
        <input name="plan" type="radio" value="pro" />
        <input name="photo" type="file" />
      </fieldset>
      <button type="submit">Send</button>
    </form>
  );
}
