import '@mantine/core/styles.css';
import '@mantine/dates/styles.css';
import './widgets.page.css';
import { MantineProvider } from '@mantine/core';
import TextField from '@mui/material/TextField';
import { useField } from 'rapid-form';
import { Fragment, useActionState } from 'react';
import { record } from '../browser/rig/record';
import { useProbedForm } from '../pages/probe.page';
import { widgets } from './widgets/index';

export * from './combinations.page';
export * from './matrix.page';

function Form({ refValidation, children, ...props }) {
  return (
    <MantineProvider>
      <form ref={refValidation} {...props}>
        {children}
        <button type="submit">Send</button>
        <button type="reset">Start again</button>
      </form>
    </MantineProvider>
  );
}

/** One widget, with a name and whatever else is in `props`. */
export function Alone({ id, props, config }) {
  const { refValidation, message } = useProbedForm(config);
  const Widget = widgets[id];
  return (
    <Form refValidation={refValidation}>
      <Widget name="pick" label="pick" {...props} />
      {message('pick')}
    </Form>
  );
}

/** Every widget, each named after itself, side by side with buttons and hidden inputs. */
export function Crowd({ ids, wrapped, between }) {
  const { refValidation, message } = useProbedForm({
    onSubmit: () => ({ errors: { [window.refused]: 'Refused' } }),
  });
  const Wrapper = wrapped ? 'div' : Fragment;
  return (
    <Form refValidation={refValidation}>
      {ids.map((id) => {
        const Widget = widgets[id];
        return (
          <Wrapper key={id}>
            {between === 'buttons' && <button type="button">Back</button>}
            {between === 'hidden inputs' && <input type="hidden" name={`before${id}`} />}
            <Widget name={id} label={id} />
            {between === 'buttons' && <button type="button">Help</button>}
            {between === 'hidden inputs' && <input type="hidden" name={`after${id}`} />}
          </Wrapper>
        );
      })}
      {ids.map((id) => (
        <Fragment key={id}>{message(id)}</Fragment>
      ))}
    </Form>
  );
}

/** A widget whose own markup holds a hint and a button, between its control and its value. */
export function WithExtras({ id }) {
  const { refValidation, message } = useProbedForm();
  const Widget = widgets[id];
  return (
    <Form refValidation={refValidation}>
      <Widget name="pick" label="pick" required>
        <button type="button">Help</button>
        {message('pick')}
      </Widget>
    </Form>
  );
}

/** A React 19 action, which refuses the first submit and accepts the second. */
export function WithAction({ id }) {
  const [result, action] = useActionState(async (last, formData) => {
    record(formData.get('pick'));
    return last ? { success: true } : { errors: { pick: 'Sold out' } };
  }, undefined);
  const { refValidation, message } = useProbedForm({ result, onSubmit: undefined });
  const Widget = widgets[id];
  return (
    <Form refValidation={refValidation} action={action}>
      <Widget name="pick" label="pick" />
      {message('pick')}
    </Form>
  );
}

const ticked = (value, set) => ({ checked: value === 'true', onCheckedChange: set });
const chosen = (value, set) => ({ value: value || null, onChange: set });

/** Each widget's own props for showing a value and reporting a new one. */
const bindings = {
  RadixCheckbox: ticked,
  RadixSwitch: ticked,
  RadixRadioGroup: (value, set) => ({ value, onValueChange: set }),
  RadixSlider: (value, set) => ({ value: [Number(value)], onValueChange: set }),
  MantineSelect: chosen,
  MantineMultiSelect: (value, set) => ({
    value: value ? value.split(',') : [],
    onChange: (list) => set(list.join()),
  }),
  MuiSelect: (value, set) => ({ value, onChange: (event) => set(event.target.value) }),
  MuiAutocomplete: (value, set) => ({ value: value || null, onChange: (_, next) => set(next) }),
  AriaNumberField: (value, set) => ({
    value: value ? Number(value) : Number.NaN,
    onChange: (next) => set(Number.isNaN(next) ? '' : next),
  }),
};

/** Glue that apps have from before `useControl`. The widget shows the field's value, under its own name or not. */
export function Glued({ id, carrier, config }) {
  const { refValidation, store, message } = useProbedForm(config);
  const { value } = useField('pick', store);
  const Widget = widgets[id];
  const binding = bindings[id](value, (next) => store.setValue('pick', next));
  return (
    <Form refValidation={refValidation}>
      <Widget label="pick" name={carrier ? undefined : 'pick'} {...binding} />
      {carrier === 'checkbox' && <input type="checkbox" name="pick" hidden />}
      {carrier === 'hidden' && <input type="hidden" name="pick" />}
      {message('pick')}
    </Form>
  );
}

export function MuiText({ passesError }) {
  const { refValidation, errors } = useProbedForm();
  return (
    <Form refValidation={refValidation}>
      <TextField name="pick" label="pick" required error={passesError && errors.pick?.isInvalid} />
    </Form>
  );
}
