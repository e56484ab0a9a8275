import {
  Button,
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

export function AriaSelect({ label, required, children, ...props }) {
  return (
    <Select isRequired={required} {...props}>
      <Label>{label}</Label>
      <Button>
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

export function AriaNumberField({ label, required, children, ...props }) {
  return (
    <NumberField isRequired={required} {...props}>
      <Label>{label}</Label>
      <Group>
        <Button slot="decrement">-</Button>
        <Input />
        <Button slot="increment">+</Button>
      </Group>
      {children}
    </NumberField>
  );
}
