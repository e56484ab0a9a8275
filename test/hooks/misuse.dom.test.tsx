import { useField, useFieldList, useFormContext, useRapidForm } from 'rapid-form';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { takeReports } from '../core/console-guard';
import { show } from './show';

function LoneField() {
  const { value } = useField('a');
  return <p>{value}</p>;
}

function LoneList() {
  const { rows } = useFieldList('a');
  return <p>{rows.length}</p>;
}

function LoneContext() {
  const { submitCount } = useFormContext();
  return <p>{submitCount}</p>;
}

function OnDiv() {
  const { refValidation } = useRapidForm();
  return <div ref={refValidation as never} />;
}

function InHook({ config }: { config: object }) {
  const { refValidation } = useRapidForm(config);
  return <form ref={refValidation} />;
}

function InRef({ config }: { config: object }) {
  const { refValidation } = useRapidForm();
  return <form ref={(ref) => refValidation(ref, config)} />;
}

test.each([
  ['useField with no form', /useField needs a form.*FormProvider/, LoneField, {}],
  ['useFieldList with no form', /useFieldList needs a form.*FormProvider/, LoneList, {}],
  ['useFormContext with no provider', /useFormContext needs a form.*FormProvider/, LoneContext, {}],
  ['a ref on a div', /<div>.*Put the ref on the <form>/, OnDiv, {}],
  [
    'an unknown eventType in the hook',
    /unknown eventType "onBlur"/,
    InHook,
    { eventType: 'onBlur' },
  ],
  ['a schema as the resolver in the ref', /zodResolver/, InRef, { resolver: z.object({}) }],
])('%s throws an error that says what to do', (_, advice, Component, config) => {
  // React 18 throws the error through a DOM event too.
  const mute = (event: Event) => event.preventDefault();
  window.addEventListener('error', mute);
  onTestFinished(() => window.removeEventListener('error', mute));
  expect(() => {
    try {
      show(<Component config={config} />);
    } catch (error) {
      // StrictMode calls a ref twice, and React then throws both errors as one.
      throw error instanceof AggregateError ? error.errors[0] : error;
    }
  }).toThrow(advice);
  takeReports();
});
