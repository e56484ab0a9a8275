import { type Config, useRapidForm as useUnwatchedForm } from 'rapid-form';
import { useEffect } from 'react';
import { report } from './report';

export * from 'rapid-form';

/** The library's hook, which also tells the panel of its form and of what it submits. */
export function useRapidForm(config: Config = {}): unknown {
  const { onSubmit } = config;
  const form = useUnwatchedForm({
    ...config,
    onSubmit:
      onSubmit &&
      ((data, details) => {
        report({ submitted: data });
        return onSubmit(data, details);
      }),
  });
  const { store } = form;
  useEffect(() => {
    report({ store });
    return () => report({ store: undefined });
  }, [store]);
  return form;
}
