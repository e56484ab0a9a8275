// Each widget's props for what `useControl` returns, as docs/ui-kits.md gives them.
import { parseDate } from '@internationalized/date';
import { OPTIONS } from './widgets/fruits';

const plain = (empty) => (value, onChange) => ({ value: value ?? empty, onChange });
const valued = (empty) => (value, onChange) => ({ value: value ?? empty, onValueChange: onChange });
const checked = (value, onChange) => ({ checked: value ?? false, onChange });
const ticked = (value, onChange) => ({ checked: value ?? false, onCheckedChange: onChange });

export const bindings = {
  BaseInput: valued(''),
  BaseCheckbox: ticked,
  BaseCheckboxGroup: valued([]),
  BaseSwitch: ticked,
  BaseRadioGroup: valued(null),
  BaseSelect: valued(null),
  BaseMultiSelect: valued([]),
  BaseCombobox: valued(null),
  BaseAutocomplete: valued(''),
  BaseNumberField: valued(null),
  BaseSlider: valued(0),
  BaseOtp: valued(''),
  RadixSelect: valued(''),
  RadixCheckbox: ticked,
  RadixSwitch: ticked,
  RadixRadioGroup: valued(''),
  RadixSlider: (value, onChange) => ({
    value: [value ?? 0],
    onValueChange: ([next]) => onChange(next),
  }),
  MuiSelect: (value, onChange, ref) => ({
    value: value ?? '',
    onChange,
    ref: (root) => ref(root?.querySelector('[role=combobox]')),
  }),
  MuiCheckbox: checked,
  MuiAutocomplete: (value, onChange, ref) => ({
    value: value ?? null,
    onChange: (_, next) => onChange(next),
    ref: undefined,
    inputRef: ref,
  }),
  MantineNumberInput: plain(''),
  MantineSwitch: checked,
  MantineCheckbox: checked,
  MantineSelect: plain(null),
  MantineMultiSelect: plain([]),
  MantineDateInput: plain(null),
  AriaSelect: plain(null),
  AriaCheckbox: (value, onChange, ref) => ({
    isSelected: value ?? false,
    onChange,
    ref: undefined,
    inputRef: ref,
  }),
  AriaComboBox: plain(null),
  AriaNumberField: plain(Number.NaN),
  AriaDateField: (value, onChange) => ({
    value: value ? parseDate(value) : null,
    onChange: (day) => onChange(day?.toString() ?? null),
  }),
  HeadlessSwitch: checked,
  HeadlessCheckbox: checked,
  HeadlessListbox: plain(null),
  InputOtp: plain(''),
  ReactSelect: (value, onChange, ref) => ({
    value: value ?? null,
    onChange,
    ref: (select) => ref(select?.inputRef),
  }),
  ReactMultiSelect: (value, onChange, ref) => ({
    ref: (select) => ref(select?.inputRef),
    value: OPTIONS.filter((option) => value?.includes(option.value)),
    onChange: (chosen) => onChange(chosen.map((option) => option.value)),
  }),
  ReactDayPicker: (value, onChange) => ({ selected: value, onSelect: onChange }),
  ReactDatepicker: (value, onChange, ref) => ({
    ref: (picker) => ref(picker?.input),
    selected: value ?? null,
    onChange,
  }),
  ReactNumberFormat: (value, onChange, ref) => ({
    value: value ?? '',
    onValueChange: ({ floatValue }) => onChange(floatValue ?? null),
    ref: undefined,
    getInputRef: ref,
  }),
  ReactDropzone: plain(null),
  Tiptap: plain(''),
};
