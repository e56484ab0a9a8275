// The app that a case describes.
import { type Config, FormProvider, useField, useRapidForm } from 'rapid-form';
import { useRapidForm as useLiteForm } from 'rapid-form/lite';
import { useLayoutEffect, useState } from 'react';
import type { Field, Form, Props } from '../case';
import type { Backend } from './backend';
import { checksOf } from './checks';
import { Controlled, Plain } from './controls';
import { Rows } from './rows';
import { usePath } from './use-path';
import { Hooked, Named } from './widgets';

function Line({ field, props, backend }: { field: Field; props: Props; backend: Backend }) {
  const { name, kind, check, wiring } = field;
  const control = {
    name,
    kind,
    disabled: field.isLockable && props.isLocked,
    required: check === 'requiredAttribute' && props.isStrict,
    pattern: check === 'pattern' ? `[^${props.banned}]*` : undefined,
  };
  return (
    <div>
      {wiring === 'plain' && <Plain {...control} />}
      {wiring === 'controlled' && <Controlled {...control} backend={backend} />}
      {wiring === 'named' && <Named {...control} />}
      {wiring === 'hook' && <Hooked {...control} />}
      <span data-error-for={name}>{useField(name).error}</span>
    </div>
  );
}

/** A copy on each render, as an inline object is. */
function valuesConfig({ memory }: Form, { defaults }: Props): Config {
  const values = structuredClone(defaults) ?? undefined;
  if (memory === 'none') return { defaultValues: values };
  if (memory === 'keepValues') return { defaultValues: values, keepValues: true };
  if (!values?.meta) return { record: values };
  return { record: { ...values, meta: { ...values.meta, at: new Date(values.meta.at) } } };
}

export function App({ backend }: { backend: Backend }) {
  const { form } = backend;
  const [props, render] = useState(backend.props);
  const path = usePath(backend, props, () => store);
  const config: Config = {
    ...checksOf(backend, props),
    ...path.config,
    ...(!form.isLite && valuesConfig(form, props)),
    eventType: form.eventType,
    resetOnSubmit: !form.keepsText,
    onInvalid: () => backend.entries.push({ type: 'refused' }),
  };
  const useForm = form.isLite ? (useLiteForm as typeof useRapidForm) : useRapidForm;
  const state = useForm(form.configInRef ? undefined : config);
  const { refValidation, store, reset, setValue } = state;
  const saving = form.whileSaving !== 'open' && state.isSubmitting && form.whileSaving;

  useLayoutEffect(() => {
    Object.assign(backend.app, { render, policy: props, reset, setValue });
  });

  if (saving === 'spinner') return <p>Saving</p>;
  return (
    <FormProvider store={store}>
      <form
        ref={form.configInRef ? (element) => refValidation(element, config) : refValidation}
        autoComplete="off"
        {...path.attributes}
      >
        <fieldset disabled={saving === 'disabled'}>
          {/* First, so that nothing moves them between the clicks of a double click. */}
          <button type="submit" data-spot="save">
            Save
          </button>
          <button
            type="button"
            data-spot="publish"
            onClick={({ currentTarget }) => {
              backend.setProps({ isStrict: true });
              currentTarget.form?.requestSubmit();
            }}
          >
            Publish
          </button>
          <button type="reset" data-spot="reset">
            Reset
          </button>
          <button
            type="button"
            data-spot="more"
            onClick={() => backend.setProps({ isOpen: !props.isOpen })}
          >
            More
          </button>
          {form.fields
            .filter((field) => props.isOpen || !field.isConditional)
            .map((field) => (
              <Line key={field.name} field={field} props={props} backend={backend} />
            ))}
          {form.list !== 'absent' && <Rows />}
        </fieldset>
        <p>{form.readsIsValid && `${state.isValid} ${state.isValidating} ${state.formError}`}</p>
      </form>
    </FormProvider>
  );
}
