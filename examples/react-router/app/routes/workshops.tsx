import { type SubmitResult, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import type { ReactElement } from 'react';
import { Form, Link, useNavigation } from 'react-router';
import { LeaveQuestion } from '../leave-question';
import { type Workshop, workshopSchema } from '../schema';
import { addWorkshop, isFree, listWorkshops } from '../workshops.server';
import type { Route } from './+types/workshops';

export function loader(): Promise<Workshop[]> {
  return listWorkshops();
}

export async function action({ request }: Route.ActionArgs): Promise<SubmitResult> {
  // The shared schema, and one rule that only the server can check.
  const schema = workshopSchema.refine(({ title }) => isFree(title), {
    path: ['title'],
    message: 'That title is taken.',
  });
  const submission = await parseSubmission(await request.formData(), zodResolver(schema));
  if (!submission.success) return submission;
  await addWorkshop(submission.data);
  return { success: true };
}

const resolver = zodResolver(workshopSchema);

export default function Workshops({ loaderData, actionData }: Route.ComponentProps): ReactElement {
  const { refValidation, store, errors, formError } = useRapidForm({
    resolver,
    result: actionData,
    showErrors: 'touched',
  });
  const pendingIntent = useNavigation().formData?.get('intent');
  // Without JavaScript a failure brings a new page, and these refill it.
  const sent = actionData?.values;

  return (
    <main>
      <h1>Plan a workshop</h1>
      <p>
        A draft needs only a title, and only the server knows that <b>Pottery</b> is taken. Try it
        with JavaScript off, too. Or type something, and follow the link to the{' '}
        <Link to="/rooms">rooms</Link>.
      </p>
      <LeaveQuestion store={store} />

      <Form ref={refValidation} method="post">
        <label>
          Title
          <input name="title" defaultValue={sent?.title} />
        </label>
        <p data-error-for="title">{errors.title?.message}</p>

        <label>
          Summary
          <textarea name="summary" defaultValue={sent?.summary} />
        </label>
        <p data-error-for="summary">{errors.summary?.message}</p>

        <label>
          Seats
          <input name="seats" inputMode="numeric" defaultValue={sent?.seats} />
        </label>
        <p data-error-for="seats">{errors.seats?.message}</p>

        <label>
          <input name="online" type="checkbox" defaultChecked={!!sent?.online} /> Held online
        </label>

        {formError && <p role="alert">{formError}</p>}
        <button type="submit" name="intent" value="publish" disabled={!!pendingIntent}>
          {pendingIntent === 'publish' ? 'Publishing…' : 'Publish'}
        </button>
        <button type="submit" name="intent" value="draft" disabled={!!pendingIntent}>
          {pendingIntent === 'draft' ? 'Saving…' : 'Save draft'}
        </button>
      </Form>

      <h2>On the server</h2>
      {loaderData.map((workshop) => (
        <pre key={workshop.title}>{JSON.stringify(workshop, null, 2)}</pre>
      ))}
    </main>
  );
}
