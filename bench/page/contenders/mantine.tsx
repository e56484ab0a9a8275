import { schemaResolver, type UseFormReturnType, useForm } from '@mantine/form';
import { memo, type ReactElement } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

type Form = Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;

interface RowProps {
  name: string;
  error: string | undefined;
  form: Form;
}

/** The form's owner renders when an error changes; only the row whose error it is follows. */
const Row = memo(
  ({ name, error, form }: RowProps): ReactElement => {
    const { defaultValue, onChange, onBlur, onFocus } = form.getInputProps(name);
    return row({ name, defaultValue, onChange, onBlur, onFocus }, error);
  },
  (before, after) => before.name === after.name && before.error === after.error,
);

export function Fields({ names, values, schema, onValid }: Workload): ReactElement {
  const form = useForm<Record<string, unknown>>({
    mode: 'uncontrolled',
    initialValues: values,
    validateInputOnChange: true,
    // Otherwise each keystroke clears the error and sets it again.
    clearInputErrorOnChange: false,
    validate: schema
      ? schemaResolver(schema, { sync: true })
      : Object.fromEntries(names.map((name) => [name, check])),
  });
  return (
    <form onSubmit={form.onSubmit(onValid)}>
      <div>
        {names.map((name) => (
          <Row key={name} name={name} error={form.errors[name] as string} form={form} />
        ))}
        {submitButton}
      </div>
    </form>
  );
}

let added = 0;

export function Rows({ rows }: Workload): ReactElement {
  const form = useForm({
    mode: 'uncontrolled',
    initialValues: { rows: rows.map((item, key) => ({ ...item, key: String(key) })) },
    validateInputOnChange: true,
    validate: { rows: { text: check } },
  });
  return (
    <form>
      <div>
        {form.getValues().rows.map(({ key }, index) => {
          const name = `rows.${index}.text`;
          return (
            <Row key={key} name={name} error={form.errors[name] as string} form={form as Form} />
          );
        })}
        {listButtons(
          () => form.insertListItem('rows', { text: VALID, key: `new${added++}` }),
          () => form.removeListItem('rows', middle(rows)),
        )}
      </div>
    </form>
  );
}
