import { Checkbox, MultiSelect, NumberInput, Select } from '@mantine/core';
import { FRUITS } from './fruits';

export const MantineSelect = (props) => <Select data={FRUITS} {...props} />;
export const MantineMultiSelect = (props) => <MultiSelect data={FRUITS} {...props} />;
export const MantineNumberInput = (props) => <NumberInput {...props} />;
export const MantineCheckbox = (props) => <Checkbox {...props} />;
