/** Words of each warning, and of the code that they share, which no minifier changes. */
export const TRACES = [
  'has text but no name',
  'has never matched a field',
  'nothing shows its error',
  'had a value, but its control',
  'has formNoValidate',
  'is read-only',
  'is unknown, and ignored',
  'has an unknown key',
  'are nested, and so are ignored',
  'is ignored beside a resolver',
  'could not be given its value',
  'is on two forms at once',
  'after the form had been reset',
  'has left the page, but',
  'wait for each other',
  'shouldFocusError',
  'role=searchbox',
  'an unlabelled',
];

/** The traces of the warnings in a bundle. */
export function tracesIn(code: string): string[] {
  return TRACES.filter((trace) => code.includes(trace));
}

/** Runs in a page: submits its form with text in an input that has no name. */
export function makeMistake(): void {
  const [form] = document.forms;
  form.insertAdjacentHTML('beforeend', '<input aria-label="Nickname" value="Ada">');
  form.requestSubmit();
}

export const MISTAKE = /rapid-form: the input "Nickname" has text but no name/;
