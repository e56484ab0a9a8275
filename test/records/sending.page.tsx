import { useRapidForm } from 'rapid-form';
import { useEffect, useState } from 'react';
import { record } from '../browser/rig/record';
import { usePath } from '../promises/paths.page';

const account = {
  id: 'k1',
  name: 'Ada',
  bio: 'Poet',
  plan: 'team',
  isAdmin: true,
  news: true,
  days: ['mon'],
  owner: { id: 7 },
};

/** Two tabs, of which only the open one is mounted. `source` is `record` or `defaultValues`. */
export function Account({ path, source }) {
  const { formProps, status } = usePath(path, {
    [source]: account,
    keepValues: source === 'defaultValues' || undefined,
  });
  const [isFirst, setFirst] = useState(true);
  return (
    <form {...formProps}>
      {isFirst ? (
        <p key="first">
          <input name="bio" minLength={3} />
          <input name="news" type="checkbox" />
          <input name="days" type="checkbox" value="mon" />
          <input name="days" type="checkbox" value="tue" />
        </p>
      ) : (
        <p key="second">
          <input name="name" />
          <input name="plan" disabled />
          <input name="isAdmin" type="checkbox" disabled />
        </p>
      )}
      <button type="button" onClick={() => setFirst(!isFirst)}>
        Switch
      </button>
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

const meeting = {
  title: 'Plan',
  at: new Date('2026-03-04T09:30:15.123Z'),
  size: 'xl',
  share: 1.25,
};

export function Coarse({ path }) {
  const { formProps, status } = usePath(path, { record: meeting });
  return (
    <form {...formProps}>
      <input name="title" />
      <input name="at" type="date" />
      <select name="size">
        <option>s</option>
      </select>
      <input name="share" type="range" />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

export function Upload() {
  const { refValidation, setValue } = useRapidForm({
    keepValues: true,
    onSubmit: async (_data, { formData }) => record(await formData.get('photo').text()),
  });
  const [isOpen, setOpen] = useState(true);
  return (
    <form ref={refValidation}>
      {isOpen && <input name="photo" type="file" />}
      <button type="button" onClick={() => setValue('photo', new File(['pixels'], 'ada.png'))}>
        Paste
      </button>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        Switch
      </button>
      <button type="submit">Save</button>
    </form>
  );
}

export function Token() {
  const { refValidation, getElement } = useRapidForm({ onSubmit: (data) => record(data) });
  useEffect(() => {
    const { form } = getElement('title');
    const addToken = ({ formData }) => formData.append('token', 't1');
    form.addEventListener('formdata', addToken);
    return () => form.removeEventListener('formdata', addToken);
  }, [getElement]);
  return (
    <form ref={refValidation}>
      <input name="title" />
    </form>
  );
}
