import {
  type FieldName,
  type FormStore,
  useControl,
  useField,
} from 'rapid-form';
import {
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useId,
} from 'react';

interface FieldProps<Shape, Name> {
  store: FormStore<Shape, string>;
  name: Name;
  label: string;
}

/** What a widget is given. */
export interface WidgetProps<Value> {
  id: string;
  value: Value | undefined;
  onChange: (value: Value) => void;
  onBlur: () => void;
  ref: (element: HTMLElement | null) => void;
}

function FormItem(props: {
  id: string;
  name: string;
  label: string;
  error: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="form-item">
      <label htmlFor={props.id}>{props.label}</label>
      {props.children}
      <p data-error-for={props.name}>{props.error}</p>
    </div>
  );
}

/** A native input, which needs only its name. */
export function FormInput<Shape>({
  store,
  label,
  ...input
}: FieldProps<Shape, FieldName<Shape>> &
  ComponentProps<'input'>): ReactElement {
  const id = useId();
  const { error } = useField<Shape>(input.name, store);
  return (
    <FormItem id={id} name={input.name} label={label} error={error}>
      <input id={id} {...input} />
    </FormItem>
  );
}

type Control<Shape, Name extends FieldName<Shape>> = Omit<
  ReturnType<typeof useControl<Shape, string, Name>>,
  'error' | 'isInvalid'
>;

/** Any widget that has a `value` and an `onChange`. */
export function FormField<Shape, Name extends FieldName<Shape>>({
  store,
  name,
  label,
  render,
}: FieldProps<Shape, Name> & {
  render: (field: Control<Shape, Name> & { id: string }) => ReactNode;
}): ReactElement {
  const id = useId();
  const { value, onChange, onBlur, ref, error } = useControl(name, store);
  return (
    <FormItem id={id} name={name} label={label} error={error}>
      {render({ id, value, onChange, onBlur, ref })}
    </FormItem>
  );
}
