import { useRapidForm } from 'rapid-form';
import { useActionState, useState } from 'react';
import { record } from '../browser/rig/record';
import { entriesOf } from './entries';

const unanswered = [];
globalThis.answerOldest = (answer) => unanswered.shift()?.(answer);

/**
 * A form on one of the submit paths that ./drive.ts lists. Each request is recorded, then waits for
 * the test's answer. `onSaved` hears of a success before the form does, as an app's state would.
 */
export function usePath(path, config = {}, onSaved = undefined) {
  const [routed, setRouted] = useState();
  const [isSending, setSending] = useState(false);
  const [acted, dispatch, isActing] = useActionState((_last, data) => send(data), undefined);

  async function send(formData) {
    record(entriesOf(formData));
    const answer = await new Promise((resolve) => unanswered.push(resolve));
    if (answer.success) onSaved?.(entriesOf(formData));
    return answer;
  }
  async function sendFrom(event, onAnswer) {
    event.preventDefault();
    setSending(true);
    onAnswer(await send(new FormData(event.currentTarget, event.nativeEvent.submitter)));
    setSending(false);
  }
  const report = ({ errors }) => errors && form.setErrors(errors);

  const form = useRapidForm({
    ...config,
    ...{
      handler: { onSubmit: (_data, { formData }) => send(formData) },
      'handler that does not await': { onSubmit: (_data, { formData }) => void send(formData) },
      'action with a result': { result: acted },
      router: { result: routed },
    }[path],
  });
  const submitProps = {
    'own onSubmit': { onSubmit: (event) => sendFrom(event, report) },
    action: { action: async (formData) => report(await send(formData)) },
    'action with a result': { action: dispatch },
    router: { onSubmit: (event) => sendFrom(event, setRouted) },
    // The answer goes to a frame, so the form stays on screen as it does while a server is slow.
    'native post': { method: 'post', action: '/save', target: 'answer' },
  }[path];

  const { refValidation, errors, formError, isDirty } = form;
  const shown = Object.values(errors).filter(({ isInvalid }) => isInvalid);
  return {
    form,
    formProps: { ref: refValidation, ...submitProps },
    isPending: isSending || isActing,
    status: (
      <>
        {path === 'native post' && <iframe name="answer" title="Answer" />}
        <pre id="state">
          {JSON.stringify({
            errors: Object.fromEntries(shown.map(({ name, message }) => [name, message])),
            formError,
            isDirty,
          })}
        </pre>
      </>
    ),
  };
}
