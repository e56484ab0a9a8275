// Stateful widgets, wired by name or through `useControl`. The named ones behave as Radix's do: a
// concealed control follows their state with a scripted event, and the form's `reset` event sends
// them back to the value that they mounted with.
import * as library from 'rapid-form';
import { type Ref, useEffect, useRef, useState } from 'react';
import { options, textOf } from '../case';
import type { ControlProps } from './controls';

interface FaceProps<Value> {
  name: string;
  value: Value;
  onChange(value: Value): void;
  onBlur?(): void;
  ref?: Ref<HTMLButtonElement>;
}

function Picker({ name, value, onChange, ...rest }: FaceProps<string>) {
  const [isOpen, setIsOpen] = useState(false);
  function pick(option: string) {
    onChange(option);
    setIsOpen(false);
  }
  return (
    <>
      <button
        {...rest}
        type="button"
        role="combobox"
        aria-expanded={isOpen}
        data-spot={name}
        onClick={() => setIsOpen(true)}
      >
        {value}
      </button>
      {isOpen && (
        <span role="listbox">
          {['', ...options].map((option) => (
            <button
              key={option}
              type="button"
              role="option"
              aria-selected={option === value}
              data-spot={`${name}=${option}`}
              onClick={() => pick(option)}
            >
              {option || 'none'}
            </button>
          ))}
        </span>
      )}
    </>
  );
}

function Switch({ name, value, onChange, ...rest }: FaceProps<boolean>) {
  return (
    <button
      {...rest}
      type="button"
      role="switch"
      aria-checked={value}
      data-spot={name}
      onClick={() => onChange(!value)}
    >
      Switch
    </button>
  );
}

const concealed = {
  'aria-hidden': true,
  tabIndex: -1,
  style: { position: 'absolute', opacity: 0, pointerEvents: 'none' },
} as const;

/** A widget's own state, copied to its concealed control after each change. */
function useCarriedState<Value>(initial: Value, property: 'value' | 'checked', eventType: string) {
  const [value, setValue] = useState(initial);
  const ref = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const carried = useRef(initial);

  useEffect(() => {
    const control = ref.current;
    if (!control || carried.current === value) return;
    carried.current = value;
    Reflect.set(Object.getPrototypeOf(control), property, value, control);
    control.dispatchEvent(new Event(eventType, { bubbles: true }));
  }, [value, property, eventType]);

  useEffect(() => {
    const form = ref.current?.form;
    const onReset = () => setValue(initial);
    form?.addEventListener('reset', onReset);
    return () => form?.removeEventListener('reset', onReset);
  }, [initial]);

  return { value, setValue, ref };
}

/** Hears `change` on its concealed select. */
function NamedPicker({ name, required }: ControlProps) {
  const { value, setValue, ref } = useCarriedState('', 'value', 'change');
  return (
    <span data-field={name}>
      <Picker name={name} value={value} onChange={setValue} />
      <select
        {...concealed}
        ref={ref}
        name={name}
        required={required}
        onChange={({ target }) => setValue(target.value)}
      >
        {['', ...options].map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </span>
  );
}

/** Hears nothing on its concealed box: only a click on the switch reaches it. */
function NamedSwitch({ name, required }: ControlProps) {
  const { value, setValue, ref } = useCarriedState(false, 'checked', 'click');
  return (
    <span data-field={name}>
      <Switch name={name} value={value} onChange={setValue} />
      <input {...concealed} ref={ref} type="checkbox" name={name} required={required} />
    </span>
  );
}

export function Named(props: ControlProps) {
  return props.kind === 'box' ? <NamedSwitch {...props} /> : <NamedPicker {...props} />;
}

export function Hooked({ name, kind }: ControlProps) {
  const { value, onChange, onBlur, ref } = library.useControl(name);
  const text = textOf({ kind }, value);
  const wiring = { onChange, onBlur, ref };
  return (
    <span data-field={name}>
      {kind === 'box' && <Switch {...wiring} name={name} value={text === 'true'} />}
      {kind === 'select' && <Picker {...wiring} name={name} value={text} />}
      {kind === 'text' && <input {...wiring} data-spot={name} value={text} />}
    </span>
  );
}
