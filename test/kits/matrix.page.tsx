import { MantineProvider } from '@mantine/core';
import { useControl } from 'rapid-form';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { record } from '../browser/rig/record';
import { useProbedForm } from '../pages/probe.page';
import { bindings } from './bindings';
import { widgets } from './widgets/index';

/** For each type of value: how the app holds it, given the text that a test knows it by. */
const types = {
  text: (text) => text,
  boolean: (text) => text === 'true',
  number: Number,
  list: (text) => text.split(','),
  option: (text) => ({ value: text, label: text }),
  date: (text) => new Date(`${text}T00:00`),
  file: (text) => new File(['x'], text, { lastModified: 0 }),
  html: (text) => `<p>${text}</p>`,
};

/** The way back, from the app's value or from what is posted for it. */
function spell(value, type) {
  if (type === 'boolean') return String([value].flat().some((one) => /^(true|on)$/.test(one)));
  if (Array.isArray(value)) return value.map((item) => spell(item, type)).join();
  if (value && type === 'date') return new Date(value).toLocaleDateString('sv');
  return String(value?.name ?? value?.value ?? value ?? '').replace(/<\/?p>/g, '');
}

function Hooked({ id, store, ...props }) {
  const { value, onChange, onBlur, ref } = useControl('pick', store);
  const Widget = widgets[id];
  const own = bindings[id](value, onChange, ref);
  return <Widget label="pick" ref={ref} onBlur={onBlur} {...own} {...props} />;
}

/** One widget, by name or through the hook. `window.cell` works it in terms of texts. */
export function Cell({ id, way, type = 'text', props, config }) {
  const [late, setLate] = useState({});
  const [isDisabled, setIsDisabled] = useState(false);
  const posted = (data) => spell([...data.getAll('pick'), ...data.getAll('pick.value')], type);
  const { refValidation, store, message } = useProbedForm({
    ...config,
    ...late,
    onSubmit: (data, { formData }) => record([spell(data.pick, type), posted(formData)]),
  });
  window.cell = {
    load: (option, text) => flushSync(() => setLate({ [option]: { pick: types[type](text) } })),
    set: (text) => store.setValue('pick', types[type](text)),
    disable: (now) => flushSync(() => setIsDisabled(now)),
    read() {
      const { errors, isDirty } = store.getState();
      return {
        data: spell(store.getData().pick, type),
        posted: posted(new FormData(document.forms[0])),
        error: errors.pick?.isInvalid ? errors.pick.message : null,
        isDirty,
      };
    },
  };
  const Widget = widgets[id];
  return (
    <MantineProvider>
      <form ref={refValidation}>
        <button type="submit">Send</button>
        <button type="reset">Start again</button>
        <input name="other" aria-label="Other" />
        <div id="widget">
          {way === 'name' ? (
            <Widget name="pick" label="pick" {...props} {...(isDisabled && { disabled: true })} />
          ) : (
            <Hooked id={id} store={store} />
          )}
        </div>
        <input name="last" aria-label="Last" />
        {message('pick')}
      </form>
    </MantineProvider>
  );
}
