import {
  Button,
  Checkbox,
  ComboBox,
  DateField,
  DateInput,
  DateSegment,
  Group,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  NumberField,
  Popover,
  Select,
  SelectValue,
} from 'react-aria-components';
import { FRUITS } from './fruits';

export function AriaSelect({ label, required, disabled, children, ref, ...props }) {
  return (
    <Select isRequired={required} isDisabled={disabled} {...props}>
      <Label>{label}</Label>
      <Button ref={ref}>
        <SelectValue />
      </Button>
      {children}
      <Popover>
        <ListBox>
          {FRUITS.map((fruit) => (
            <ListBoxItem key={fruit} id={fruit}>
              {fruit}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}

export function AriaNumberField({ label, required, children, ref, ...props }) {
  return (
    <NumberField isRequired={required} {...props}>
      <Label>{label}</Label>
      <Group>
        <Button slot="decrement">-</Button>
        <Input ref={ref} />
        <Button slot="increment">+</Button>
      </Group>
      {children}
    </NumberField>
  );
}

export function AriaCheckbox({ label, required, disabled, ...props }) {
  return (
    <Checkbox isRequired={required} isDisabled={disabled} {...props}>
      {label}
    </Checkbox>
  );
}

export function AriaComboBox({ label, ref, ...props }) {
  return (
    <ComboBox {...props}>
      <Label>{label}</Label>
      <Input ref={ref} />
      <Button>Open</Button>
      <Popover>
        <ListBox>
          {FRUITS.map((fruit) => (
            <ListBoxItem key={fruit} id={fruit}>
              {fruit}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}

export function AriaDateField({ label, ref, ...props }) {
  return (
    <DateField {...props}>
      <Label>{label}</Label>
      <DateInput ref={ref}>{(segment) => <DateSegment segment={segment} />}</DateInput>
    </DateField>
  );
}
