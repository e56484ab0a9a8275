import { type AnyFieldApi, useForm } from '@tanstack/react-form';
import type { ReactElement } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

const validators = { onChange: ({ value }: { value: unknown }) => check(value) };

function renderField(field: AnyFieldApi): ReactElement {
  const [error] = field.state.meta.errors;
  return row(
    {
      name: field.name,
      value: field.state.value ?? '',
      onChange: (event) => field.handleChange(event.target.value),
    },
    error?.message ?? error,
  );
}

export function Fields({ names, values, schema, onValid }: Workload): ReactElement {
  const form = useForm({
    defaultValues: values,
    validators: { onChange: schema },
    onSubmit: ({ value }) => onValid(value),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
    >
      <div>
        {names.map((name) => (
          <form.Field key={name} name={name} validators={schema ? undefined : validators}>
            {renderField}
          </form.Field>
        ))}
        {submitButton}
      </div>
    </form>
  );
}

export function Rows({ rows }: Workload): ReactElement {
  const form = useForm({ defaultValues: { rows } });
  return (
    <form>
      <div>
        <form.Field name="rows" mode="array">
          {(list) => (
            <>
              {list.state.value.map((_, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: the library's rows have no other key
                <form.Field key={index} name={`rows[${index}].text`} validators={validators}>
                  {renderField}
                </form.Field>
              ))}
              {listButtons(
                () => list.pushValue({ text: VALID }),
                () => list.removeValue(middle(rows)),
              )}
            </>
          )}
        </form.Field>
      </div>
    </form>
  );
}
