import * as Popover from '@radix-ui/react-popover';
import * as RadixSelect from '@radix-ui/react-select';
import * as RadixSwitch from '@radix-ui/react-switch';
import { Command } from 'cmdk';
import { type ReactElement, type ReactNode, useState } from 'react';
import { DayPicker } from 'react-day-picker';
import type { WidgetProps } from './form';

export function Select<Value extends string>({
  options,
  value,
  onChange,
  ...trigger
}: WidgetProps<NoInfer<Value>> & { options: Value[] }): ReactElement {
  return (
    <RadixSelect.Root
      value={value ?? ''}
      onValueChange={(picked) => onChange(picked as Value)}
    >
      <RadixSelect.Trigger className="trigger" {...trigger}>
        <RadixSelect.Value placeholder="Choose" />
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content className="popup" position="popper" sideOffset={4}>
          {options.map((option) => (
            <RadixSelect.Item key={option} value={option}>
              <RadixSelect.ItemText>{option}</RadixSelect.ItemText>
            </RadixSelect.Item>
          ))}
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}

export function Switch({
  value,
  onChange,
  ...root
}: WidgetProps<boolean>): ReactElement {
  return (
    <RadixSwitch.Root checked={!!value} onCheckedChange={onChange} {...root}>
      <RadixSwitch.Thumb />
    </RadixSwitch.Root>
  );
}

/** A button that shows the choice, and opens the means to change it. */
function Picker({
  title,
  text,
  children,
  ...trigger
}: Omit<WidgetProps<never>, 'value' | 'onChange'> & {
  title: string;
  text: string | undefined;
  children: (close: () => void) => ReactNode;
}): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger className="trigger" role="combobox" {...trigger}>
        {text || title}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popup"
          aria-label={title}
          align="start"
          sideOffset={4}
        >
          {children(() => setOpen(false))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function Combobox({
  options,
  value,
  onChange,
  ...trigger
}: WidgetProps<string> & { options: string[] }): ReactElement {
  return (
    <Picker title="Choose from the list" text={value} {...trigger}>
      {(close) => (
        <Command label="Search">
          <Command.Input placeholder="Search…" />
          <Command.List>
            <Command.Empty>Nothing found.</Command.Empty>
            {options.map((option) => (
              <Command.Item
                key={option}
                onSelect={() => {
                  onChange(option);
                  close();
                }}
              >
                {option}
              </Command.Item>
            ))}
          </Command.List>
        </Command>
      )}
    </Picker>
  );
}

export function DatePicker({
  value,
  onChange,
  ...trigger
}: WidgetProps<Date | null>): ReactElement {
  const text = value?.toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <Picker title="Pick a date" text={text} {...trigger}>
      {(close) => (
        <DayPicker
          mode="single"
          captionLayout="dropdown"
          defaultMonth={value ?? undefined}
          selected={value ?? undefined}
          onSelect={(day) => {
            onChange(day ?? null);
            close();
          }}
        />
      )}
    </Picker>
  );
}
