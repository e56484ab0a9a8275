import { useRapidForm } from 'rapid-form';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { record } from '../browser/rig/record';
import { usePath } from './paths.page';

const passSoon = () => new Promise((resolve) => setTimeout(resolve, 5, null));

export function Title({ path, title, isChecked }) {
  const { formProps, status } = usePath(path, {
    defaultValues: { title },
    validations: isChecked ? { title: passSoon } : undefined,
  });
  return (
    <form {...formProps}>
      <input name="title" required />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

export function Dialog() {
  const dialog = useRef(null);
  const { refValidation } = useRapidForm({
    onSubmit: (data) => record({ saved: data }),
  });
  return (
    <>
      <button type="button" onClick={() => dialog.current.showModal()}>
        Open
      </button>
      <dialog ref={dialog} onClose={() => record({ closed: dialog.current.returnValue })}>
        <form ref={refValidation}>
          <input name="email" type="email" required />
          <button type="submit">Save</button>
          <button type="submit" formMethod="dialog" formNoValidate value="cancel">
            Cancel
          </button>
          <button type="submit" formAction={(data) => record({ archived: data.get('email') })}>
            Archive
          </button>
          <button type="submit" formNoValidate formAction={() => record('deleted')}>
            Delete
          </button>
        </form>
      </dialog>
    </>
  );
}

/** Each button submits from code, at another moment of React's work. */
export function FromCode({ path }) {
  const { form, formProps, status } = usePath(path);
  const [asked, ask] = useState();
  const { submit, getElement } = form;
  useEffect(() => {
    if (asked === 'requestSubmit in an effect') getElement('title').form.requestSubmit();
    if (asked === 'submit in an effect') submit();
  }, [asked, submit, getElement]);
  useLayoutEffect(() => {
    if (asked === 'submit in a layout effect') submit();
  }, [asked, submit]);
  return (
    <form {...formProps}>
      <input name="title" required />
      {['requestSubmit in an effect', 'submit in an effect', 'submit in a layout effect'].map(
        (way) => (
          <button key={way} type="button" onClick={() => ask(way)}>
            {way}
          </button>
        ),
      )}
      <button type="button" onClick={() => submit()}>
        submit in a click
      </button>
      {status}
    </form>
  );
}

/** The handler's first run edits the form and submits it again. */
export function Again() {
  const { refValidation, submit, setValue } = useRapidForm({
    resetOnSubmit: false,
    onSubmit: async ({ title }) => {
      record(`start ${title}`);
      if (title === 'first') {
        setValue('title', 'second');
        submit().then((isSaved) => record(isSaved));
      }
      await Promise.resolve();
      record(`end ${title}`);
    },
  });
  return (
    <form ref={refValidation}>
      <input name="title" />
      <button type="submit">Save</button>
    </form>
  );
}

export function SubmitOnChange() {
  const [size, setSize] = useState('s');
  const { refValidation, submit } = useRapidForm({
    resetOnSubmit: false,
    onSubmit: (data) => record(data),
  });
  function onChange({ target }) {
    setSize(target.value);
    submit();
  }
  return (
    <form ref={refValidation}>
      <select name="size" value={size} onChange={onChange}>
        <option>s</option>
        <option>m</option>
      </select>
    </form>
  );
}
