import { useField } from 'rapid-form';
import type { ReactElement } from 'react';

/** A field's error, or else its hint. `data-error-for` links it to the field for screen readers. */
export function Message({ name, hint }: { name: string; hint?: string }): ReactElement {
  const { error, isValidating } = useField(name);

  return (
    <p data-error-for={name} className={error ? 'message error' : 'message'} aria-live="polite">
      {error ?? (isValidating ? 'Checking…' : hint)}
    </p>
  );
}
