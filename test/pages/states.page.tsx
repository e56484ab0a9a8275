import { useActionState, useState } from 'react';
import { record } from '../browser/rig/record';
import { untilAnswered, useProbedForm } from './probe.page';

const send = <button type="submit">Send</button>;

function Account({ disabled, message }) {
  return (
    <fieldset disabled={disabled}>
      <input name="name" required />
      <input name="email" required />
      {message('email')}
      {send}
    </fieldset>
  );
}

export function LockedByHandler() {
  const { refValidation, form, message } = useProbedForm({ onSubmit: untilAnswered });
  return (
    <form ref={refValidation}>
      <Account disabled={form.isSubmitting} message={message} />
    </form>
  );
}

export function LockedByAction() {
  const [result, action, isPending] = useActionState(untilAnswered, undefined);
  const { refValidation, message } = useProbedForm({ result, onSubmit: undefined });
  return (
    <form ref={refValidation} action={action}>
      <Account disabled={isPending} message={message} />
    </form>
  );
}

/** The app's own flag, which it lowers some time after the answer. */
export function LockedByState() {
  const [isSaving, setSaving] = useState(false);
  const { refValidation, message } = useProbedForm({
    async onSubmit() {
      setSaving(true);
      const result = await untilAnswered();
      setTimeout(() => setSaving(false), 50);
      return result;
    },
  });
  return (
    <form ref={refValidation}>
      <Account disabled={isSaving} message={message} />
    </form>
  );
}

export function JudgedOnBlur() {
  const { refValidation, message } = useProbedForm({ eventType: 'blur', resetOnSubmit: true });
  return (
    <form ref={refValidation}>
      <Account message={message} />
    </form>
  );
}

export function Exempt() {
  const { refValidation } = useProbedForm();
  return (
    <form ref={refValidation}>
      <input name="disabled" required disabled />
      <input name="readOnly" required readOnly />
      <textarea name="malformed" minLength={9} defaultValue="short" readOnly />
      <fieldset disabled>
        <legend>
          <input name="inLegend" required />
        </legend>
        <fieldset>
          <input name="inFieldset" required />
        </fieldset>
      </fieldset>
      {send}
    </form>
  );
}

/** Holds its own state, so that a toggle does not render the form's owner. */
function Toggled() {
  const [on, setOn] = useState({ required: true });
  return (
    <>
      <fieldset disabled={on.fieldset}>
        <input
          name={on.name ? 'mobile' : 'phone'}
          required={on.required}
          disabled={on.disabled}
          readOnly={on.readOnly}
        />
      </fieldset>
      {['required', 'disabled', 'readOnly', 'fieldset', 'name'].map((key) => (
        <button key={key} type="button" onClick={() => setOn({ ...on, [key]: !on[key] })}>
          {key}
        </button>
      ))}
    </>
  );
}

export function Toggles() {
  const { refValidation } = useProbedForm();
  return (
    <form ref={refValidation}>
      <Toggled />
      {send}
    </form>
  );
}

export function Article({ cancelsReset }) {
  const { refValidation, message } = useProbedForm({
    defaultValues: { section: 'news' },
    onSubmit: (data, { submitter }) => record({ ...data, isDraft: submitter.formNoValidate }),
  });
  return (
    <>
      <form
        id="article"
        ref={refValidation}
        onReset={(event) => cancelsReset && event.preventDefault()}
      >
        <input name="title" required minLength={5} />
        {message('title')}
        <input name="section" />
        {send}
        <button type="submit" formNoValidate>
          Save draft
        </button>
        <button type="reset">Start again</button>
      </form>
      <button type="reset" form="article">
        Start again from outside
      </button>
    </>
  );
}

export function ShiftingButton() {
  const { refValidation, errors } = useProbedForm({ eventType: 'blur' });
  return (
    <form ref={refValidation}>
      <input name="email" type="email" />
      {errors.email?.isInvalid && <p style={{ height: 200 }}>{errors.email.message}</p>}
      <div>
        {send}
        <button type="button" onClick={() => record('cancelled')}>
          Cancel
        </button>
      </div>
    </form>
  );
}

export function Reordered() {
  const { refValidation } = useProbedForm();
  const [names, setNames] = useState(['street', 'city']);
  return (
    <form ref={refValidation}>
      {names.map((name) => (
        <input key={name} name={name} required />
      ))}
      <button type="button" onClick={() => setNames(['company', ...names])}>
        Insert
      </button>
      <button type="button" onClick={() => setNames(names.toReversed())}>
        Reverse
      </button>
      {send}
    </form>
  );
}

export function Unnamed() {
  const { refValidation } = useProbedForm();
  return (
    <form ref={refValidation}>
      <input name="first" required />
      <input id="terms" type="checkbox" required onInvalid={() => record('reported')} />
      <input name="last" required />
      {send}
    </form>
  );
}
