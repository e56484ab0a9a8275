import { useRapidForm } from 'rapid-form';
import { record } from '../browser/rig/record';

/**
 * `useRapidForm` for fixtures: records what is submitted, puts the form object where ./probe.ts
 * finds it, and gives `message(name)`, an element for a field's error.
 */
export function useProbedForm(config = {}, id = 'main') {
  const form = useRapidForm({ onSubmit: (data) => record(data), ...config });
  globalThis.stores ??= {};
  globalThis.stores[id] = form.store;
  const { refValidation, store, errors } = form;
  const message = (name) => <p data-error-for={name}>{errors[name]?.message}</p>;
  return { form, refValidation, store, errors, message };
}

/** A promise that the test resolves, by calling `answer(value)` in the page. */
export function untilAnswered() {
  return new Promise((resolve) => {
    window.answer = resolve;
  });
}
