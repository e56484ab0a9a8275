import { Checkbox, RadioGroup, Select, Slider, Switch } from 'radix-ui';
import { FRUITS } from './fruits';

export function RadixSelect({ label, children, options = FRUITS, ref, onBlur, ...props }) {
  return (
    <Select.Root {...props}>
      <Select.Trigger aria-label={label} ref={ref} onBlur={onBlur}>
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      {children}
      <Select.Portal>
        <Select.Content position="popper">
          <Select.Viewport>
            {options.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

export function RadixCheckbox({ label, ...props }) {
  return (
    <Checkbox.Root aria-label={label} {...props}>
      <Checkbox.Indicator>x</Checkbox.Indicator>
    </Checkbox.Root>
  );
}

export function RadixSwitch({ label, ...props }) {
  return (
    <Switch.Root aria-label={label} {...props}>
      <Switch.Thumb />
    </Switch.Root>
  );
}

export function RadixRadioGroup({ label, ...props }) {
  return (
    <RadioGroup.Root aria-label={label} {...props}>
      {FRUITS.map((fruit) => (
        <RadioGroup.Item key={fruit} value={fruit} aria-label={`${label} ${fruit}`}>
          <RadioGroup.Indicator>x</RadioGroup.Indicator>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

export function RadixSlider({ label, ref, ...props }) {
  return (
    <Slider.Root className="slider" max={2} {...props}>
      <Slider.Track />
      <Slider.Thumb aria-label={label} ref={ref} />
    </Slider.Root>
  );
}
