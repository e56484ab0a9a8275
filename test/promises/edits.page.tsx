import { useFieldList, useRapidForm } from 'rapid-form';
import { useEffect, useRef, useState } from 'react';
import { usePath } from './paths.page';

const crew = [
  { role: 'cook', name: 'Ann', isLead: true, shift: 'day' },
  { role: 'pilot', name: 'Bob', isLead: false, shift: 'night' },
];

export function Crew({ onlySelects }) {
  const { form, formProps, status } = usePath('handler', {
    defaultValues: { crew },
    resetOnSubmit: false,
  });
  const { rows, move, remove } = useFieldList('crew', form.store);
  const moveOnKey = ({ key }, index) => key === 'PageDown' && move(index, 1 - index);
  return (
    <form {...formProps}>
      {rows.map(({ key, name, index }) => (
        <p key={key}>
          <select name={`${name}.role`}>
            <option>cook</option>
            <option>pilot</option>
          </select>
          {!onlySelects && (
            <>
              <input name={`${name}.name`} onKeyDown={(event) => moveOnKey(event, index)} />
              <input name={`${name}.isLead`} type="checkbox" />
              <input name={`${name}.shift`} type="radio" value="day" />
              <input name={`${name}.shift`} type="radio" value="night" />
            </>
          )}
          <button type="button" onClick={() => move(index, 1 - index)}>{`Move ${index}`}</button>
          <button type="button" onClick={() => remove(index)}>{`Remove ${index}`}</button>
        </p>
      ))}
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

export function Located({ path }) {
  const { formProps, status } = usePath(path);
  const [city, setCity] = useState('');
  const [land, setLand] = useState('');
  const [agrees, setAgrees] = useState(false);
  function locate() {
    setCity('Rome');
    setLand('it');
    setAgrees(true);
  }
  return (
    <form {...formProps}>
      <input name="city" required value={city} onChange={({ target }) => setCity(target.value)} />
      <select name="land" required value={land} onChange={({ target }) => setLand(target.value)}>
        <option />
        <option>it</option>
      </select>
      <input
        name="agrees"
        type="checkbox"
        required
        checked={agrees}
        onChange={({ target }) => setAgrees(target.checked)}
      />
      <button type="button" onClick={locate}>
        Locate
      </button>
      <button type="button" onClick={() => setCity('Milan')}>
        Move on
      </button>
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

const mask = (text) => text.replace(/\D/g, '').replace(/^(\d{3})(\d)/, '$1-$2');

function ControlledMask() {
  const [text, setText] = useState('');
  return <input name="phone" value={text} onChange={({ target }) => setText(mask(target.value))} />;
}

function ScriptMask() {
  const ref = useRef(null);
  useEffect(() => {
    const input = ref.current;
    const tidy = () => {
      input.value = mask(input.value);
    };
    tidy();
    input.addEventListener('input', tidy);
    return () => input.removeEventListener('input', tidy);
  }, []);
  return <input name="fax" ref={ref} />;
}

const untidy = (n) => ({
  notes: `a\r\nb${n}`,
  line: `a\nb${n}`,
  email: ` a${n}@b.co `,
  colour: `#AABBC${n}`,
  phone: `555123${n}`,
  fax: `555987${n}`,
});

export function Tidied() {
  const [version, setVersion] = useState(1);
  const { form, formProps, status } = usePath('handler', { defaultValues: untidy(version) });
  return (
    <form {...formProps}>
      <textarea name="notes" />
      <textarea name="native" defaultValue={'c\r\nd'} />
      <input name="line" />
      <input name="email" type="email" />
      <input name="colour" type="color" />
      <ControlledMask />
      <ScriptMask />
      <button type="button" onClick={() => setVersion(2)}>
        Refetch
      </button>
      <button type="button" onClick={() => form.reset()}>
        Discard
      </button>
      {status}
    </form>
  );
}

export function Login({ defaults, isControlled }) {
  const { refValidation, values, isDirty, isValid } = useRapidForm({ defaultValues: defaults });
  const [user, setUser] = useState('');
  const [, rerender] = useState(0);
  useEffect(() => {
    window.isHydrated = true;
    // A page that listens for this is not cached, so Back loads it afresh.
    window.addEventListener('unload', () => {});
    rerender(1);
  }, []);
  const control = { value: user, onChange: ({ target }) => setUser(target.value) };
  return (
    <form ref={refValidation}>
      <h1>Log in</h1>
      <input name="user" required {...(isControlled && control)} />
      <input name="team" required />
      <output>{user}</output>
      <pre id="state">{JSON.stringify({ user: values.user?.value, isDirty, isValid })}</pre>
    </form>
  );
}
