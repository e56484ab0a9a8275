// Native controls, left to the browser or controlled by React. `data-spot` marks what can be clicked.
import { type ChangeEvent, type ComponentProps, useState } from 'react';
import { blankOf, type Field, options } from '../case';
import type { Backend } from './backend';

export interface ControlProps
  extends Pick<ComponentProps<'input'>, 'disabled' | 'required' | 'pattern'> {
  kind: Field['kind'];
  name: string;
}

interface Binding {
  text?: string;
  onChange?(event: ChangeEvent<HTMLInputElement & HTMLSelectElement & HTMLTextAreaElement>): void;
}

export function Control({ kind, text, ...rest }: ControlProps & Binding) {
  const { name } = rest;
  const isChecked = (value: string) => (text === undefined ? undefined : text === value);
  switch (kind) {
    case 'text':
      return <input {...rest} data-spot={name} value={text} />;
    case 'textarea':
      return <textarea {...rest} data-spot={name} value={text} rows={1} />;
    case 'box':
      return <input {...rest} data-spot={name} type="checkbox" checked={isChecked('true')} />;
    case 'radios':
      return options.map((value) => (
        <input
          {...rest}
          key={value}
          data-spot={`${name}=${value}`}
          type="radio"
          value={value}
          checked={isChecked(value)}
        />
      ));
    case 'select':
      // A click on the label gives the focus without opening the popup.
      return (
        <>
          <label data-spot={name} htmlFor={name}>
            Choose
          </label>
          <select {...rest} id={name} value={text}>
            <option value="">none</option>
            {options.map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        </>
      );
  }
}

export function Plain(props: ControlProps) {
  return (
    <span data-field={props.name}>
      <Control {...props} />
    </span>
  );
}

export function Controlled({ backend, ...props }: ControlProps & { backend: Backend }) {
  const [text, setText] = useState<string>(blankOf(props));
  return (
    <span data-field={props.name} data-state={text}>
      <Control
        {...props}
        text={text}
        onChange={({ target }) =>
          setText(props.kind === 'box' ? `${target.checked}` : target.value)
        }
      />
      <button
        type="button"
        data-spot={`${props.name}:state`}
        disabled={props.disabled}
        onClick={() => setText(backend.nextState)}
      >
        Fill in
      </button>
    </span>
  );
}
