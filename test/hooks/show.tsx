import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { type Config, FormProvider, useRapidForm } from 'rapid-form';
import { type ComponentProps, type ReactNode, useEffect } from 'react';
import { onTestFinished } from 'vitest';
import { guardConsole } from '../core/console-guard';
import { failures, posted } from '../core/page';

type Hook = ReturnType<typeof useRapidForm>;
type FormProps = ComponentProps<'form'>;

/** Renders until the test ends. Any `console.error`, an `act` warning included, fails the test. */
export function show(ui: ReactNode, options?: Parameters<typeof render>[1]) {
  guardConsole();
  onTestFinished(cleanup);
  return render(ui, options);
}

/** Lists the messages of an `errors` record on the page, where `shown` finds them. */
export function Messages({ errors }: { errors: object }) {
  return Object.entries(failures(errors)).map(([name, message]) => (
    <p key={name} data-name={name}>
      {message as ReactNode}
    </p>
  ));
}

/** The messages on the page, by field name. The form's own is under the empty name. */
export function shown(): Record<string, string | null> {
  return Object.fromEntries(
    [...document.querySelectorAll<HTMLElement>('[data-name]')].map((message) => [
      message.dataset.name,
      message.textContent,
    ]),
  );
}

/** What the page's form would post now. */
export function onPage() {
  return posted(document.forms[0] as HTMLFormElement);
}

export function press(text: string): void {
  fireEvent.click(screen.getByText(text));
}

function Form({
  config,
  onHook,
  children,
  ...props
}: FormProps & { config?: Config; onHook(hook: Hook): void }) {
  const hook = useRapidForm(config);
  const { refValidation, store, errors, formError } = hook;
  useEffect(() => onHook(hook), [hook, onHook]);
  return (
    <form ref={refValidation} {...props}>
      <FormProvider store={store}>{children}</FormProvider>
      <Messages errors={errors} />
      {formError && <p data-name="">{formError}</p>}
    </form>
  );
}

/** Shows fields in a form with a provider, and records what the form's own `onSubmit` gets. */
export function showForm(fields: ReactNode, config?: Config, props?: FormProps) {
  const sent: Record<string, unknown>[] = [];
  let latest: Hook;
  const onHook = (hook: Hook) => {
    latest = hook;
  };
  const onSubmit: FormProps['onSubmit'] = (event) => {
    event.preventDefault();
    sent.push(posted(event.currentTarget));
  };
  const page = (nextConfig = config, nextFields = fields) => (
    <Form config={nextConfig} onHook={onHook} {...(props ?? { onSubmit })}>
      {nextFields}
    </Form>
  );
  const { rerender, unmount } = show(page());
  return {
    sent,
    unmount,
    hook: () => latest,
    update: (nextConfig?: Config, nextFields?: ReactNode) => rerender(page(nextConfig, nextFields)),
  };
}
