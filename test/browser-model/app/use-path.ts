// The six ways in which an app receives a submit and reports its answer.
import type { Config, FormStore } from 'rapid-form';
import { type ComponentProps, useActionState, useEffect, useState } from 'react';
import { isSuccess, type Outcome, type Props } from '../case';
import type { Sent } from '../journal';
import { type Backend, flatten, fromFormData, outage } from './backend';
import { expectTask } from './idle';

/** The same objects each time, as a server's constants are. */
const success = { success: true };
const formError = { formError: 'Try again' };

const errorsOf = ({ form }: Backend, outcome: Outcome) => ({
  [outcome === 'fieldError' ? form.fields[0].name : '']: 'Refused',
});

function resultOf(backend: Backend, outcome: Outcome) {
  if (isSuccess(outcome)) return success;
  return outcome === 'fieldError' ? { errors: errorsOf(backend, outcome) } : formError;
}

function returnOf(backend: Backend, outcome: Outcome) {
  if (outcome === 'throws') throw outage;
  if (outcome === 'error') return { error: 'Card declined' };
  if (outcome === 'notOk') return { ok: false };
  return outcome === 'ok' ? undefined : resultOf(backend, outcome);
}

/** Listens as a router does: on the document, for submits that nobody has prevented. */
function listenAsRouter(backend: Backend, { signal }: AbortController) {
  function onSubmit(event: SubmitEvent) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const formData = fromFormData(new FormData(event.target as HTMLFormElement, event.submitter));
    backend.request(backend.note(backend.app.policy, { formData }), (outcome) =>
      backend.app.setResult({ ...resultOf(backend, outcome) }),
    );
  }
  document.addEventListener('submit', onSubmit, { signal });
}

/** Takes the entries that the browser itself gathers for a post, and keeps the page from leaving. */
function interceptPosts(backend: Backend, { signal }: AbortController) {
  let post: { event: SubmitEvent; sent: Sent; arrive(): void } | undefined;
  function onSubmit(event: SubmitEvent) {
    if (event.defaultPrevented) return;
    post?.arrive();
    post = { event, sent: backend.note(backend.app.policy, {}), arrive: expectTask() };
  }
  // The browser's is the first after the submit event. The one on `navigate` is read anew, too late.
  function onFormData({ formData }: FormDataEvent) {
    if (post?.event.eventPhase === Event.NONE) post.sent.formData ??= fromFormData(formData);
  }
  function onNavigate(event: Event) {
    event.preventDefault();
    post?.arrive();
  }
  window.addEventListener('submit', onSubmit, { signal });
  window.addEventListener('formdata', onFormData, { signal });
  window.navigation.addEventListener('navigate', onNavigate, { signal });
}

export function usePath(
  backend: Backend,
  props: Props,
  getStore: () => FormStore,
): { config?: Config; attributes?: ComponentProps<'form'> } {
  const { path } = backend.form;
  const [routerResult, setResult] = useState<object>();
  const [actionResult, dispatch] = useActionState((_, answer) => answer, undefined);

  useEffect(() => {
    const listening = new AbortController();
    backend.app.setResult = setResult;
    if (path === 'router') listenAsRouter(backend, listening);
    if (path === 'post') interceptPosts(backend, listening);
    return () => listening.abort();
  }, [backend, path]);

  const note = (formData: FormData) => backend.note(props, { formData: fromFormData(formData) });

  function reportFailure(outcome: Outcome) {
    if (!isSuccess(outcome)) getStore().setErrors(errorsOf(backend, outcome));
  }

  /** Leaves the action's transition first, which would hold back the new defaults of a save. */
  async function requestFromAction<T>(formData: FormData, reply: (outcome: Outcome) => T) {
    const sent = note(formData);
    await null;
    return backend.request(sent, reply);
  }

  switch (path) {
    case 'handler':
      return {
        config: {
          onSubmit: (data, { formData, changed }) =>
            backend.request(
              backend.note(props, {
                data: flatten(data),
                formData: fromFormData(formData),
                changed: Object.keys(changed ?? {}),
              }),
              (outcome) => returnOf(backend, outcome),
            ),
        },
      };
    case 'onSubmit':
      return {
        attributes: {
          onSubmit(event) {
            event.preventDefault();
            backend.request(note(new FormData(event.currentTarget)), reportFailure);
          },
        },
      };
    case 'action':
      return { attributes: { action: (formData) => requestFromAction(formData, reportFailure) } };
    case 'actionResult':
      return {
        config: { result: actionResult },
        attributes: {
          action: (formData) =>
            dispatch(requestFromAction(formData, (outcome) => resultOf(backend, outcome))),
        },
      };
    case 'router':
      return { config: { result: routerResult }, attributes: { method: 'post' } };
    case 'post':
      return { attributes: { method: 'post' } };
  }
}
