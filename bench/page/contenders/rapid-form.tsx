import { type FormStore, useField, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { memo, type ReactElement } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

const Row = memo(
  ({ name, store }: { name: string; store: FormStore }): ReactElement =>
    row({ name, defaultValue: VALID }, useField(name, store).error),
);

/** A `useField` in each row. */
export function Fields({ names, schema, onValid }: Workload): ReactElement {
  const { refValidation, store } = useRapidForm({
    resolver: schema && zodResolver(schema),
    validations: Object.fromEntries(schema ? [] : names.map((name) => [name, check])),
    showErrors: 'touched',
    resetOnSubmit: false,
    onSubmit: onValid,
  });
  return (
    <form ref={refValidation}>
      <div>
        {names.map((name) => (
          <Row key={name} name={name} store={store} />
        ))}
        {submitButton}
      </div>
    </form>
  );
}

export function Rows({ rows }: Workload): ReactElement {
  const { refValidation, store } = useRapidForm({
    defaultValues: { rows },
    validations: { 'rows.*.text': check },
  });
  const list = useFieldList('rows', store);
  return (
    <form ref={refValidation}>
      <div>
        {list.rows.map(({ key, name }) => (
          <Row key={key} name={`${name}.text`} store={store} />
        ))}
        {listButtons(
          () => list.append({ text: VALID }),
          () => list.remove(middle(rows)),
        )}
      </div>
    </form>
  );
}

export const isNative = true;
