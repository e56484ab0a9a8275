// The app that the model plays with.
import {
  type Config,
  FormProvider,
  type FormState,
  type ListRow,
  useField,
  useFieldList,
  useFormContext,
  useRapidForm,
} from 'rapid-form';
import { memo, useLayoutEffect, useState } from 'react';
import * as policy from './policy';
import type { Defaults, Job, Options, Wiring } from './steps';

/** What the app needs from outside, and where it leaves what it rendered. */
export interface Host {
  /** A request whose answer comes when a step says so. */
  ask<T>(answer: T): Promise<T>;
  onSubmit(data?: unknown): unknown;
  onInvalid(): void;
  state: FormState;
  form: ReturnType<typeof useFormContext>;
  list: ReturnType<typeof useFieldList>;
}

export interface PageProps {
  host: Host;
  wiring: Wiring;
  options: Options;
  defaults: Defaults | undefined;
  /** By id: see `Field` in oracle.ts. */
  disabled: ReadonlySet<string>;
  hasNote: boolean;
}

const messages = { required: 'required', minLength: 'too short' };

function configOf({ host, wiring, options, defaults }: PageProps) {
  const { mode, slowResolver, userEventType, minPassword, ...rest } = options;
  const resolver = slowResolver ? (values) => host.ask(policy.checkAll(values)) : policy.checkAll;
  return {
    ...rest,
    messages,
    defaultValues: structuredClone(defaults),
    resolver: mode === 'rules' ? undefined : resolver,
    combine: mode === 'combine',
    validations: {
      user: {
        debounce: 80,
        eventType: userEventType,
        validation: ({ value }) => host.ask(policy.checkUser(value) ?? true),
      },
      code: (value) => host.ask(policy.checkCode(value)),
      password: { minLength: minPassword },
      confirm: (value, values) => policy.checkConfirm(value, values.password),
      nick: policy.checkNick,
      terms: policy.checkTerms,
      jobs: (jobs) => policy.checkJobs(jobs.map((job) => job.title)),
      'jobs.*.title': { required: true, validation: ({ value }) => askTitle(host, value) },
    },
    onSubmit: wiring.handlerIn === 'config' ? host.onSubmit : undefined,
    onInvalid: host.onInvalid,
  } as Config;
}

function askTitle(host: Host, value: string) {
  return host.ask(policy.checkTitle(value) ?? true);
}

function useReport(form: Host['form'] | undefined, { host, wiring }: PageProps) {
  const state = form && {
    values: form.values,
    errors: form.errors,
    formError: form.formError,
    isDirty: form.isDirty,
    isValidating: form.isValidating,
    isSubmitting: form.isSubmitting,
    isValid: wiring.readsIsValid ? form.isValid : undefined,
  };
  useLayoutEffect(() => {
    if (state) Object.assign(host, { state, form });
  });
}

function Reader(props: PageProps) {
  useReport(useFormContext(), props);
  return null;
}

function Radios(props: { name: string; required?: boolean; disabled?: boolean }) {
  return ['a', 'b'].map((value) => <input key={value} type="radio" value={value} {...props} />);
}

function Nick({ disabled }: { disabled: boolean }) {
  const [nick, setNick] = useState('');
  return (
    <input
      name="nick"
      value={nick}
      data-state={nick}
      disabled={disabled}
      onChange={(event) => setNick(event.target.value)}
    />
  );
}

const Row = memo(({ row, disabled }: { row: ListRow<Job>; disabled: boolean }) => {
  const { error } = useField(`${row.name}.title`);
  return (
    <fieldset data-row={row.key} data-default={JSON.stringify(row.defaultValue ?? {})}>
      <input name={`${row.name}.title`} disabled={disabled} />
      <Radios name={`${row.name}.kind`} />
      <p>{error}</p>
    </fieldset>
  );
});

function Jobs({ host, disabled }: PageProps) {
  const list = useFieldList('jobs');
  useLayoutEffect(() => {
    host.list = list;
  });
  return list.rows.map((row) => (
    <Row key={row.key} row={row as ListRow<Job>} disabled={disabled.has(`${row.key}.title`)} />
  ));
}

export function Page(props: PageProps) {
  const { host, wiring, disabled, hasNote } = props;
  const config = configOf(props);
  const form = useRapidForm(wiring.configIn === 'hook' ? config : undefined);
  const { refValidation, store } = form;
  useReport(wiring.reader === 'owner' ? form : undefined, props);
  const named = (name: string) => ({ name, disabled: disabled.has(name) });
  return (
    <FormProvider store={store}>
      <form
        ref={wiring.configIn === 'hook' ? refValidation : (ref) => refValidation(ref, config)}
        onSubmit={(event) => {
          event.preventDefault();
          if (wiring.handlerIn === 'form') host.onSubmit();
        }}
      >
        <input {...named('user')} required />
        <input {...named('code')} />
        <input {...named('password')} type="password" />
        <input {...named('confirm')} type="password" />
        <Nick disabled={disabled.has('nick')} />
        {hasNote && <textarea {...named('note')} />}
        <input {...named('terms')} type="checkbox" />
        <Radios {...named('plan')} required />
        <select {...named('land')} required>
          <option value="" />
          <option>a</option>
          <option>b</option>
        </select>
        <Jobs {...props} />
        <button type="submit" />
        <button type="reset" />
      </form>
      {wiring.reader === 'child' && <Reader {...props} />}
    </FormProvider>
  );
}
