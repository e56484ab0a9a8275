declare const process: { env: { NODE_ENV?: string } };

/** The mistakes that throw, by the name that stands for each in production. */
type Mistake = keyof typeof ADVICE;

const ADVICE = {
  eventType: (found: unknown, name?: unknown): string =>
    `unknown eventType "${found}"${name ? ` for "${name}"` : ''}. Use "input", "blur", "change" or "submit".`,
  resolver: (): string =>
    'resolver must be a function. Wrap a schema in zodResolver(), yupResolver() or schemaResolver().',
  rule: (name: unknown): string =>
    `the rule for "${name}" must be a function or an object such as { required: true }. A schema goes in the resolver.`,
  result: (name: unknown): string =>
    `the rule for "${name}" returned true. A bare function returns a message, or null to pass. To pass with true, write { validation: ({ value }) => ... }.`,
  form: (found: unknown): string =>
    `expected a <form> element but got ${found}. Put the ref on the <form> itself.`,
  store: (hook: unknown): string =>
    `${hook} needs a form. Pass it the store from useRapidForm(), or put it inside <FormProvider store={store}>.`,
  option: (name: unknown): string =>
    `"rapid-form/lite" has no option "${name}". Import useRapidForm from "rapid-form" to use it.`,
  lite: (hook: unknown): string =>
    `${hook} needs more than "rapid-form/lite" has. Import useRapidForm from "rapid-form" to use it.`,
  group: (name: unknown): string =>
    `"rapid-form/lite" has no rules for groups, such as "${name}". Import useRapidForm from "rapid-form" to use one.`,
  index: (index: unknown, list?: unknown): string => `index ${index} is out of range for ${list}.`,
};

/** Throws an error that says what the developer should do. A production bundle has only its name. */
export function misuse(mistake: Mistake, subject?: unknown, detail?: unknown): never {
  let advice = `invalid ${mistake} ${subject ?? ''}`;
  try {
    if (process.env.NODE_ENV !== 'production') advice = ADVICE[mistake](subject, detail);
  } catch {
    // With no bundler there is no `process`, and nothing was left out.
    advice = ADVICE[mistake](subject, detail);
  }
  throw new Error(`rapid-form: ${advice}`);
}
