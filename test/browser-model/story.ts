// Puts a case, and what came of it, into words.
import type { Form, Props } from './case';
import type { Entry, Shown } from './journal';

const pathNames = {
  handler: 'config.onSubmit',
  onSubmit: "the form's own onSubmit, with setErrors",
  action: 'a React action, with setErrors',
  actionResult: 'a React action, with result',
  router: "a router's listener, with result",
  post: 'a native post',
};

const plainest = ['plain', 'none', 'rules', 'input', 'open', false];

const show = (value: unknown) => JSON.stringify(value).replace(/"([\w.]+)":/g, '$1:');

/** The settings that differ from the plainest. */
function traits(settings: object): string[] {
  return Object.entries(settings)
    .filter(
      ([key, value]) =>
        value !== (key === 'list' ? 'absent' : plainest.find((one) => one === value)),
    )
    .map(([key, value]) => (value === true ? key : `${key}: ${value}`));
}

export function tellForm({ path, fields, ...settings }: Form, props: Props): string[] {
  return [
    `A form sent to ${[pathNames[path], ...traits(settings)].join('; ')}`,
    ...fields.map(({ name, kind, ...rest }) => `  ${name}: ${[kind, ...traits(rest)].join(', ')}`),
    `  props: ${show(props)}`,
    'Steps',
  ];
}

export function tellEntry(entry: Entry): string[] {
  switch (entry.type) {
    case 'sent':
      return [`the app gets ${show(entry.data ?? entry.formData)}`];
    case 'refused':
      return ['the submit is refused'];
    case 'answered':
      return [`attempt ${entry.attempt + 1} is answered: ${entry.outcome}`];
    case 'props':
      return [`props: ${show(entry.change)}`];
    case 'error':
      return [];
  }
}

export function tellShown(shown: Shown | undefined): string {
  if (!shown) return 'the page shows a spinner';
  return `the page shows ${show({ ...shown.fields, rows: shown.rows.length ? shown.rows : undefined })}`;
}
