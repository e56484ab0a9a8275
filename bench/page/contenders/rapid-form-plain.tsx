import { useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactElement } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

/** The least code: `errors` read in the form's owner, and the whole config in an inline ref. */
export function Fields({ names, schema, onValid }: Workload): ReactElement {
  const { refValidation, errors } = useRapidForm();
  return (
    <form
      ref={(form) =>
        refValidation(form, {
          resolver: schema && zodResolver(schema),
          validations: Object.fromEntries(schema ? [] : names.map((name) => [name, check])),
          showErrors: 'touched',
          resetOnSubmit: false,
          onSubmit: onValid,
        })
      }
    >
      <div>
        {names.map((name) => row({ name, defaultValue: VALID }, errors[name]?.message, name))}
        {submitButton}
      </div>
    </form>
  );
}

export function Rows({ rows }: Workload): ReactElement {
  const { refValidation, errors, store } = useRapidForm({ defaultValues: { rows } });
  const list = useFieldList('rows', store);
  return (
    <form ref={(form) => refValidation(form, { validations: { 'rows.*.text': check } })}>
      <div>
        {list.rows.map(({ key, name }) =>
          row({ name: `${name}.text`, defaultValue: VALID }, errors[`${name}.text`]?.message, key),
        )}
        {listButtons(
          () => list.append({ text: VALID }),
          () => list.remove(middle(rows)),
        )}
      </div>
    </form>
  );
}

export const isNative = true;
