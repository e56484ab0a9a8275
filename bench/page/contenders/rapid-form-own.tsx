import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactElement } from 'react';
import { check, submitButton, type Workload } from '../workload';
import { Row } from './rapid-form';

export { isNative, Rows } from './rapid-form';

/** As `rapid-form`, but the form's own handler reads a `FormData`. */
export function Fields({ names, schema, onValid }: Workload): ReactElement {
  const { refValidation, store } = useRapidForm({
    resolver: schema && zodResolver(schema),
    validations: Object.fromEntries(schema ? [] : names.map((name) => [name, check])),
    showErrors: 'touched',
    resetOnSubmit: false,
  });
  return (
    <form
      ref={refValidation}
      onSubmit={(event) => {
        event.preventDefault();
        onValid(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      <div>
        {names.map((name) => (
          <Row key={name} name={name} store={store} />
        ))}
        {submitButton}
      </div>
    </form>
  );
}
