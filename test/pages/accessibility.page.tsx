import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useProbedForm } from './probe.page';

const send = <button type="submit">Send</button>;

export function Profile({ config }) {
  const { refValidation, errors, message } = useProbedForm(config);
  const [hint, setHint] = useState('short-hint');
  const [isAttached, setAttached] = useState(true);
  return (
    <form ref={isAttached ? refValidation : undefined}>
      <h1>Profile</h1>
      <input name="nickname" aria-label="Nickname" />
      <input name="email" aria-label="Email" required aria-describedby={hint} />
      <p id="short-hint">Never shared</p>
      <p id="long-hint">Never shared with anyone</p>
      {errors.email?.isInvalid && message('email')}
      <textarea name="bio" aria-label="Bio" required />
      <p id="bio-error" data-error-for="bio">
        {errors.bio?.message}
      </p>
      <button type="button" onClick={() => setHint('long-hint')}>
        Explain
      </button>
      <button type="button" onClick={() => setHint(undefined)}>
        No hints
      </button>
      <button type="button" onClick={() => setAttached(false)}>
        Detach
      </button>
      <button type="reset">Start again</button>
      {send}
    </form>
  );
}

export function ManagedByApp() {
  const { refValidation, errors } = useProbedForm();
  const failing = (name) => !!errors[name]?.isInvalid;
  return (
    <form ref={refValidation}>
      <input name="never" required aria-invalid={false} />
      <input name="spelling" required aria-invalid="spelling" />
      <input name="mirrored" required aria-invalid={failing('mirrored')} />
      <input
        name="optional"
        required
        aria-invalid={failing('optional') || undefined}
        aria-describedby={failing('optional') ? 'optional-error' : undefined}
      />
      {failing('optional') && (
        <p id="optional-error" data-error-for="optional">
          Fill this in
        </p>
      )}
      {send}
    </form>
  );
}

/** Markup that React does not own, as a server or another framework would write it. */
export function Markup({ html, config }) {
  const { refValidation } = useProbedForm(config);
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the test's own text
  return <form ref={refValidation} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Choices() {
  const { refValidation, message } = useProbedForm({
    validations: {
      size: (size) => size === 'large' && 'Large is sold out',
      toppings: { required: true },
    },
  });
  return (
    <form ref={refValidation}>
      {['small', 'medium', 'large'].map((size) => (
        <input
          key={size}
          type="radio"
          name="size"
          value={size}
          required
          disabled={size === 'small'}
        />
      ))}
      {message('size')}
      <input type="checkbox" name="toppings" value="olives" />
      <input type="checkbox" name="toppings" value="capers" />
      {message('toppings')}
      {send}
    </form>
  );
}

export function Period() {
  const { refValidation, errors, message } = useProbedForm({
    validations: { period: ({ from, to }) => (from < to ? null : 'End after the start') },
  });
  const [hasZone, setHasZone] = useState(false);
  return (
    <form ref={refValidation}>
      <input name="title" />
      {hasZone && <input name="period.zone" />}
      <input name="period.from" defaultValue="5" />
      <input name="period.to" defaultValue="3" />
      {errors.period?.isInvalid && message('period')}
      <button type="button" onClick={() => setHasZone(true)}>
        Add zone
      </button>
      {send}
    </form>
  );
}

function EmailForm({ id }) {
  const { refValidation, message } = useProbedForm(
    { validations: { email: { message: `Needed to ${id}` } } },
    id,
  );
  return (
    <form ref={refValidation} id={id}>
      <input name="email" required />
      {message('email')}
      <button type="submit">{id}</button>
    </form>
  );
}

export function TwoForms() {
  return (
    <>
      <EmailForm id="join" />
      <EmailForm id="enter" />
    </>
  );
}

export function MessageElsewhere() {
  const { refValidation, message } = useProbedForm();
  return (
    <form ref={refValidation}>
      <input name="jobs[0].title" required />
      {createPortal(<p data-error-for="jobs.0.title">In a tooltip</p>, document.body)}
      {message('jobs[0].title')}
      {send}
    </form>
  );
}
