import { Autocomplete } from '@base-ui/react/autocomplete';
import { Checkbox } from '@base-ui/react/checkbox';
import { CheckboxGroup } from '@base-ui/react/checkbox-group';
import { Combobox } from '@base-ui/react/combobox';
import { Input } from '@base-ui/react/input';
import { NumberField } from '@base-ui/react/number-field';
import { OTPField } from '@base-ui/react/otp-field';
import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { Select } from '@base-ui/react/select';
import { Slider } from '@base-ui/react/slider';
import { Switch } from '@base-ui/react/switch';
import { FRUITS } from './fruits';

export const BaseInput = ({ label, ...props }) => <Input aria-label={label} {...props} />;
export const BaseCheckbox = ({ label, ...props }) => (
  <Checkbox.Root aria-label={label} {...props} />
);
export const BaseSwitch = ({ label, ...props }) => <Switch.Root aria-label={label} {...props} />;

export function BaseCheckboxGroup({ label, name, ...props }) {
  return (
    <CheckboxGroup aria-label={label} {...props}>
      {FRUITS.map((fruit) => (
        <Checkbox.Root key={fruit} name={name} value={fruit} aria-label={`${label} ${fruit}`} />
      ))}
    </CheckboxGroup>
  );
}

export function BaseRadioGroup({ label, ...props }) {
  return (
    <RadioGroup aria-label={label} {...props}>
      {FRUITS.map((fruit) => (
        <Radio.Root key={fruit} value={fruit} aria-label={`${label} ${fruit}`} />
      ))}
    </RadioGroup>
  );
}

export function BaseSelect({ label, ref, onBlur, ...props }) {
  return (
    <Select.Root {...props}>
      <Select.Trigger aria-label={label} ref={ref} onBlur={onBlur}>
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner alignItemWithTrigger={false}>
          <Select.Popup>
            {FRUITS.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}

export const BaseMultiSelect = (props) => <BaseSelect multiple {...props} />;

function Searchable({ Kit, label, ref, onBlur, ...props }) {
  return (
    <Kit.Root items={FRUITS} openOnInputClick {...props}>
      <Kit.Input aria-label={label} ref={ref} onBlur={onBlur} />
      <Kit.Portal>
        <Kit.Positioner>
          <Kit.Popup>
            <Kit.List>
              {(fruit) => (
                <Kit.Item key={fruit} value={fruit}>
                  {fruit}
                </Kit.Item>
              )}
            </Kit.List>
          </Kit.Popup>
        </Kit.Positioner>
      </Kit.Portal>
    </Kit.Root>
  );
}

export const BaseCombobox = (props) => <Searchable Kit={Combobox} {...props} />;
export const BaseAutocomplete = (props) => <Searchable Kit={Autocomplete} {...props} />;

export function BaseNumberField({ label, ref, onBlur, ...props }) {
  return (
    <NumberField.Root {...props}>
      <NumberField.Group>
        <NumberField.Decrement>-</NumberField.Decrement>
        <NumberField.Input aria-label={label} ref={ref} onBlur={onBlur} />
        <NumberField.Increment slot="increment">+</NumberField.Increment>
      </NumberField.Group>
    </NumberField.Root>
  );
}

export function BaseSlider({ label, ref, onBlur, ...props }) {
  return (
    <Slider.Root max={2} {...props}>
      <Slider.Control className="slider">
        <Slider.Track>
          <Slider.Thumb aria-label={label} inputRef={ref} onBlur={onBlur} />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  );
}

export function BaseOtp({ label, ...props }) {
  return (
    <>
      <label htmlFor={label}>{label}</label>
      <OTPField.Root id={label} length={2} {...props}>
        <OTPField.Input />
        <OTPField.Input aria-label="Second digit" />
      </OTPField.Root>
    </>
  );
}
