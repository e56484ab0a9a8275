import { Checkbox, MultiSelect, NumberInput, Select, Switch } from '@mantine/core';
import { DateInput } from '@mantine/dates';
import { FRUITS, MARCH } from './fruits';

export const MantineSelect = (props) => <Select data={FRUITS} {...props} />;
export const MantineMultiSelect = (props) => <MultiSelect data={FRUITS} {...props} />;
export const MantineNumberInput = (props) => <NumberInput {...props} />;
export const MantineCheckbox = (props) => <Checkbox {...props} />;
export const MantineSwitch = (props) => <Switch {...props} />;

export function MantineDateInput(props) {
  const popoverProps = { transitionProps: { duration: 0 } };
  return (
    <DateInput
      valueFormat="YYYY-MM-DD"
      defaultDate={MARCH}
      popoverProps={popoverProps}
      {...props}
    />
  );
}
