import {
  Checkbox,
  Field,
  Label,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Switch,
} from '@headlessui/react';
import { FRUITS } from './fruits';

export const HeadlessSwitch = ({ label, ...props }) => <Switch aria-label={label} {...props} />;
export const HeadlessCheckbox = ({ label, ...props }) => <Checkbox aria-label={label} {...props} />;

/** A `Field` moves the named control to its own end. */
export function HeadlessField({ label, ...props }) {
  return (
    <Field>
      <Switch {...props} />
      <Label>{label}</Label>
    </Field>
  );
}

export function HeadlessListbox({ label, ref, onBlur, ...props }) {
  return (
    <Listbox {...props}>
      <ListboxButton aria-label={label} ref={ref} onBlur={onBlur}>
        {({ value }) => value ?? 'Choose'}
      </ListboxButton>
      <ListboxOptions anchor="bottom">
        {FRUITS.map((fruit) => (
          <ListboxOption key={fruit} value={fruit}>
            {fruit}
          </ListboxOption>
        ))}
      </ListboxOptions>
    </Listbox>
  );
}
