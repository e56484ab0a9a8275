import { zodResolver } from '@hookform/resolvers/zod';
import { memo, type ReactElement } from 'react';
import {
  type Control,
  Controller,
  type FieldValues,
  get,
  type UseFormRegister,
  useFieldArray,
  useForm,
  useFormState,
} from 'react-hook-form';
import {
  check,
  listButtons,
  middle,
  row,
  submitButton,
  VALID,
  type Workload,
  widget,
} from '../workload';

interface RowProps {
  name: string;
  control: Control;
  register: UseFormRegister<FieldValues>;
  byRule: boolean;
}

const rules = { validate: check };

/** Uncontrolled inputs, and a subscription in each row to its own error alone. */
const Row = memo(({ name, control, register, byRule }: RowProps): ReactElement => {
  const { errors } = useFormState({ control, name, exact: true });
  return row(register(name, byRule ? rules : undefined), get(errors, name)?.message);
});

export function Fields({ names, values, schema, onValid }: Workload): ReactElement {
  const { control, register, handleSubmit } = useForm<FieldValues>({
    mode: 'onChange',
    defaultValues: values,
    resolver: schema && zodResolver(schema),
  });
  return (
    <form onSubmit={handleSubmit(onValid)}>
      <div>
        {names.map((name) => (
          <Row key={name} name={name} control={control} register={register} byRule={!schema} />
        ))}
        {submitButton}
      </div>
    </form>
  );
}

export function Rows({ rows }: Workload): ReactElement {
  const { control, register } = useForm<FieldValues>({ mode: 'onChange', defaultValues: { rows } });
  const { fields, append, remove } = useFieldArray({ control, name: 'rows' });
  return (
    <form>
      <div>
        {fields.map(({ id }, index) => (
          <Row key={id} name={`rows.${index}.text`} control={control} register={register} byRule />
        ))}
        {listButtons(
          () => append({ text: VALID }, { shouldFocus: false }),
          () => remove(middle(rows)),
        )}
      </div>
    </form>
  );
}

export function Widgets({ names, values, onValid }: Workload): ReactElement {
  const { control, handleSubmit } = useForm<FieldValues>({
    mode: 'onChange',
    defaultValues: values,
  });
  return (
    <form onSubmit={handleSubmit(onValid)}>
      <div>
        {names.map((name) => (
          <Controller
            key={name}
            name={name}
            control={control}
            rules={rules}
            render={({ field: { value, onChange, onBlur, ref }, fieldState }) =>
              widget({ value, onChange, onBlur, ref }, fieldState.error?.message)
            }
          />
        ))}
      </div>
    </form>
  );
}
