import { memo, type ReactElement, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { check, listButtons, middle, row, submitButton, VALID, type Workload } from '../workload';

const Row = memo(({ name }: { name: string }): ReactElement => row({ name, defaultValue: VALID }));

function show(input: HTMLInputElement, message: string | undefined): void {
  if (!message) input.nextSibling?.remove();
  else if (!input.nextSibling)
    input.after(Object.assign(document.createElement('p'), { textContent: message }));
}

/** No library: one delegated listener, and for Zod, an object that is kept between keystrokes. */
export function Fields({ names, values, schema, onValid }: Workload): ReactElement {
  const ref = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const kept = { ...values };
    ref.current?.addEventListener('input', (event) => {
      const input = event.target as HTMLInputElement;
      kept[input.name] = input.value;
      const issues = schema?.safeParse(kept).error?.issues;
      show(
        input,
        schema ? issues?.find(({ path }) => path[0] === input.name)?.message : check(input.value),
      );
    });
  }, [schema, values]);

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = Object.fromEntries(new FormData(event.currentTarget));
    if (schema ? schema.safeParse(data).success : !Object.values(data).some(check)) onValid(data);
  }

  return (
    <form ref={ref} onSubmit={submit}>
      <div>
        {names.map((name) => (
          <Row key={name} name={name} />
        ))}
        {submitButton}
      </div>
    </form>
  );
}

export function Rows({ names, rows }: Workload): ReactElement {
  const [keys, setKeys] = useState(names);
  const added = useRef(0);
  return (
    <form
      onInput={({ target }) =>
        show(target as HTMLInputElement, check((target as HTMLInputElement).value))
      }
    >
      <div>
        {keys.map((key, index) => (
          <Row key={key} name={`rows.${index}.text`} />
        ))}
        {listButtons(
          () => setKeys([...keys, `new${added.current++}`]),
          () => setKeys(keys.filter((_, index) => index !== middle(rows))),
        )}
      </div>
    </form>
  );
}

export const isNative = true;
