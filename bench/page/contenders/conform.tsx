import { FormProvider, parse, useField, useForm } from '@conform-to/react';
import { parseWithZod } from '@conform-to/zod/v4';
import { memo, type ReactElement } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

const Row = memo(({ name }: { name: string }): ReactElement => {
  const [field] = useField<string>(name);
  return row({ name, defaultValue: field.initialValue }, field.errors?.[0]);
});

function parseByRule(formData: FormData): ReturnType<typeof parse<never, string[]>> {
  return parse(formData, {
    resolve(value) {
      const error: Record<string, string[]> = {};
      for (const [name, text] of formData) {
        const message = name.startsWith('__') ? undefined : check(text);
        if (message) error[name] = [message];
      }
      return Object.keys(error).length ? { error } : { value: value as never };
    },
  });
}

export function Fields({ names, values, schema, onValid }: Workload): ReactElement {
  const [form] = useForm({
    defaultValue: values,
    shouldValidate: 'onInput',
    onValidate: ({ formData }) =>
      schema ? parseWithZod(formData, { schema }) : parseByRule(formData),
    onSubmit(event, { submission }) {
      event.preventDefault();
      if (submission?.status === 'success') onValid(submission.value);
    },
  });
  return (
    <FormProvider context={form.context}>
      <form id={form.id} onSubmit={form.onSubmit} noValidate>
        <div>
          {names.map((name) => (
            <Row key={name} name={name} />
          ))}
          {submitButton}
        </div>
      </form>
    </FormProvider>
  );
}

export function Rows({ rows }: Workload): ReactElement {
  const [form, fields] = useForm<{ rows: { text: string }[] }>({
    defaultValue: { rows },
    shouldValidate: 'onInput',
    onValidate: ({ formData }) => parseByRule(formData),
  });
  return (
    <FormProvider context={form.context}>
      <form id={form.id} onSubmit={form.onSubmit} noValidate>
        <div>
          {fields.rows.getFieldList().map(({ key, name }) => (
            <Row key={key} name={`${name}.text`} />
          ))}
          {listButtons(
            () => form.insert({ name: fields.rows.name, defaultValue: { text: VALID } }),
            () => form.remove({ name: fields.rows.name, index: middle(rows) }),
          )}
        </div>
      </form>
    </FormProvider>
  );
}
