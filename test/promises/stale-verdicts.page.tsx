import { useRapidForm } from 'rapid-form';
import { useCallback, useEffect, useState } from 'react';
import { record } from '../browser/rig/record';
import { usePath } from './paths.page';

const soon = (answer) => new Promise((resolve) => setTimeout(resolve, 20, answer));

export function Stock({ path, isMemoised }) {
  const [stock, setStock] = useState(9);
  const inline = (count) => soon(+count > stock ? 'Too many' : null);
  const memoised = useCallback((count) => soon(+count > stock ? 'Too many' : null), [stock]);
  const { form, formProps, status } = usePath(path, {
    validations: { count: isMemoised ? memoised : inline },
  });
  return (
    <form {...formProps} aria-busy={form.isValidating}>
      <input name="count" />
      <button type="button" onClick={() => setStock(2)}>
        Sell seven
      </button>
      <button type="submit">Order</button>
      {status}
    </form>
  );
}

/** Publishing needs a title, by rule or by attribute. Each button submits in its own way. */
export function Publish({ path, by }) {
  const [mode, setMode] = useState('draft');
  const required = mode === 'publish';
  const { refValidation, submit, errors } = useRapidForm({
    validations: by === 'rule' ? { title: { required } } : undefined,
    onSubmit: path === 'handler' ? ({ title }) => record({ mode, title }) : undefined,
  });
  const send = (formData) => record({ mode, title: formData.get('title') });
  function onSubmit(event) {
    event.preventDefault();
    send(new FormData(event.currentTarget));
  }
  const ways = { requestSubmit: (form) => form.requestSubmit(), submit: () => submit() };
  return (
    <form ref={refValidation} {...{ 'own onSubmit': { onSubmit }, action: { action: send } }[path]}>
      <input name="title" required={by === 'attribute' && required} />
      {Object.entries(ways).map(([way, run]) => (
        <button
          key={way}
          type="button"
          onClick={({ currentTarget }) => {
            setMode('publish');
            run(currentTarget.form);
          }}
        >
          {way}
        </button>
      ))}
      <button type="submit" onClick={() => setMode('publish')}>
        button
      </button>
      <button type="button" onClick={() => setMode('draft')}>
        Unpublish
      </button>
      <output>{errors.title?.message}</output>
    </form>
  );
}

let finishCheck = () => {};
globalThis.finishCheck = () => finishCheck();
const checkName = (name) =>
  new Promise((resolve) => {
    finishCheck = () => resolve(name === 'ada' ? 'Taken' : null);
  });

/** The click on Save blurs the field, whose check disables it before the submit event. */
export function LockingOnBlur({ path }) {
  const { form, formProps, status } = usePath(path, {
    eventType: 'blur',
    revalidateOnInput: false,
    validations: { name: checkName },
  });
  return (
    <form {...formProps}>
      <input name="name" disabled={form.isValidating} />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

/** The field is disabled while it is being checked. */
export function Locking({ path }) {
  const { form, formProps, status } = usePath(path, {
    eventType: 'submit',
    revalidateOnInput: false,
    validations: { name: checkName },
  });
  const [isLocked, setLocked] = useState(false);
  const { isValidating } = form;
  useEffect(() => setLocked(isValidating), [isValidating]);
  return (
    <form {...formProps}>
      <input name="name" disabled={isLocked} />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

/** No two renders give the same config. */
export function Restless({ path }) {
  const { form, formProps, status } = usePath(path, {
    defaultValues: { when: '2999-01-01' },
    validations: {
      name: () => soon(null),
      when: { min: new Date().toISOString(), validation: () => soon(true) },
    },
  });
  return (
    <form {...formProps} aria-busy={form.isValidating}>
      <input name="name" />
      <input name="when" />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}
