import { type FormStore, useControl, useField, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { memo, type ReactElement } from 'react';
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

export const Row = memo(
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

const Widget = memo(({ name, store }: { name: string; store: FormStore }): ReactElement => {
  const { value, onChange, onBlur, ref, error } = useControl(name, store);
  return widget({ value, onChange, onBlur, ref }, error);
});

export function Widgets({ names, values, onValid }: Workload): ReactElement {
  const { refValidation, store } = useRapidForm({
    record: values,
    validations: Object.fromEntries(names.map((name) => [name, check])),
    onSubmit: onValid,
  });
  return (
    <form ref={refValidation}>
      <div>
        {names.map((name) => (
          <Widget key={name} name={name} store={store} />
        ))}
      </div>
    </form>
  );
}

const COLUMNS = ['text', 'note', 'code'];

/** An edit form over all the rows, of which only the first 20 are mounted. */
export function Window({ table, onValid }: Workload): ReactElement {
  const { refValidation, store } = useRapidForm({
    record: table,
    validations: Object.fromEntries(COLUMNS.map((column) => [`rows.*.${column}`, check])),
    onSubmit: onValid,
  });
  const { rows } = useFieldList('rows', store);
  return (
    <form ref={refValidation}>
      {rows.slice(0, 20).map(({ key, name }) => (
        <div key={key}>
          {COLUMNS.map((column) => (
            <Row key={column} name={`${name}.${column}`} store={store} />
          ))}
        </div>
      ))}
      {submitButton}
    </form>
  );
}

export const isNative = true;
