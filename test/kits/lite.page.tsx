import { MantineProvider, Select } from '@mantine/core';
import { Checkbox } from 'radix-ui';
import { useRapidForm } from 'rapid-form/lite';
import { record } from '../browser/rig/record';

const widgets = {
  select: (
    <MantineProvider>
      <Select name="w" required data={['Apple', 'Pear']} />
    </MantineProvider>
  ),
  mirrored: (
    <Checkbox.Root name="w" required>
      Agree
    </Checkbox.Root>
  ),
  unnamed: <input type="checkbox" required />,
};

export function Contact({ widget }) {
  const { refValidation, errors, setErrors } = useRapidForm();
  return (
    <form
      ref={refValidation}
      onSubmit={(event) => {
        event.preventDefault();
        record(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      {widgets[widget]}
      <button type="submit">Send</button>
      <button type="button" onClick={() => setErrors({ '': 'Offline' })}>
        Fail
      </button>
      <output>{errors.w?.code}</output>
    </form>
  );
}
