import {
  type Config,
  type FieldError,
  type NumberOfRequiredFields,
  type SchemaResolver,
  type SubmitResult,
  useField,
  useFieldList,
  useFormContext,
  useRapidForm,
  type ValidationEntry,
  type Value,
} from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const name: string;
declare function save(email: string): Promise<void>;
declare function logIn(login: { email: string }): Promise<void>;

test('any name compiles, and a value is a string', () => {
  const form = useRapidForm();
  expectTypeOf(form.values[name]).toEqualTypeOf<Value>();
  expectTypeOf(form.values.email.value).toEqualTypeOf<string>();
  expectTypeOf(form.errors[name]).toEqualTypeOf<FieldError>();
  expectTypeOf(form.errors.email.message).toEqualTypeOf<string>();
  expectTypeOf(form.formError).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.getValues()).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(form.numberOfRequiredFields).toEqualTypeOf<NumberOfRequiredFields>();
  Object.values(form.errors).filter((error) => error.isInvalid);
  form.setValue(name, new Date());
  form.setValues({ a: { b: 1 }, 'c.0': ['x'] });
  form.setErrors({ [name]: 'Taken', '': 'Try again' });
  form.validate([name], { silent: true });
  form.clearErrors(name);
  form.focus(name);
  form.getElement(name)?.scrollIntoView();
  expectTypeOf(useFormContext().errors[name]).toEqualTypeOf<FieldError>();
  expectTypeOf(createForm().getState().errors[name]).toEqualTypeOf<FieldError>();
});

test('the ref works bare and inline', () => {
  const { refValidation, errors, reset } = useRapidForm();
  const resolver = zodResolver(z.object({ email: z.email(), tags: z.array(z.string()) }));
  <form ref={refValidation} />;
  <form ref={(ref) => refValidation(ref, { resolver, onSubmit: (data) => save(data.email) })}>
    {errors.email?.isInvalid && <p>{errors.email.message}</p>}
    <button type="button" onClick={() => reset()} />
  </form>;
  <form ref={(ref) => refValidation(ref, { resolver, onSubmit: logIn })} />;
});

test('the data can be read, or handed to a typed function', () => {
  useRapidForm({ onSubmit: (data, { submitter }) => save(data.email + submitter?.value) });
  const { errors } = useRapidForm({ onSubmit: logIn, defaultValues: { email: '' } });
  expectTypeOf(errors.anything).toEqualTypeOf<FieldError>();
});

test('a rule gets a string, unless it says what it gets', () => {
  const { errors } = useRapidForm({
    validations: {
      code: { validation: ({ value }) => /x/.test(value), message: 'No x', pattern: /\d+/ },
      bare: (value, values, field) => {
        expectTypeOf(value).toEqualTypeOf<string>();
        expectTypeOf(values).toEqualTypeOf<Record<string, string>>();
        return value === values.code && `${field} repeats the code`;
      },
      full: {
        validation: async ({ value, values, signal }) => {
          expectTypeOf(value).toEqualTypeOf<string>();
          return !signal.aborted && /x/.test(values.code);
        },
      },
      jobs: (rows) => (rows.length ? null : 'Add a job'),
      lines: (rows: { sku: string }[], values) => (rows.some((r) => r.sku) ? null : values.code),
      tags: { validation: ({ value }: { value: string[] }) => value.includes('a') },
      [name]: async (value) => (value ? undefined : 'Fill in'),
    },
  });
  expectTypeOf(errors.other.message).toEqualTypeOf<string>();
});

test('mistakes in a config are refused', () => {
  // @ts-expect-error: a bare rule returns a message, never true
  useRapidForm({ validations: { a: () => true } });
  // @ts-expect-error: the key is minLength
  useRapidForm({ validations: { a: { minlength: 1 } } });
  // @ts-expect-error: there is no such event
  useRapidForm({ eventType: 'keyup' });
  // @ts-expect-error: there is no such option
  useRapidForm({ resetOnsubmit: false });
  // @ts-expect-error: a schema needs an adapter
  useRapidForm({ resolver: z.object({}) });
  // @ts-expect-error: a resolver returns messages by name
  useRapidForm({ resolver: () => true });
});

test('a plain function is a resolver', () => {
  useRapidForm({ resolver: () => ({}) });
  useRapidForm({ resolver: async (_, context) => (context?.signal.aborted ? {} : { a: null }) });
  useRapidForm({ resolver: (values) => (values.a ? { a: 'x' } : { b: 'y' }) });
  useRapidForm({ resolver: (values: Record<string, string>) => ({ a: values.a }) });
  const { errors } = useRapidForm({
    resolver: (values) => ({ a: /x/.test(values.a) ? 'x' : undefined }),
    onSubmit: (data) => save(data.email),
  });
  expectTypeOf(errors.b).toEqualTypeOf<FieldError>();

  const resolver: SchemaResolver = async (values) => ({ a: values.a.trim() ? null : 'Fill in' });
  resolver({ a: '' });
  const form = useRapidForm({ resolver, onSubmit: (data) => save(data.email) });
  expectTypeOf(form.errors[name]).toEqualTypeOf<FieldError>();
});

test('the public types work with no arguments', () => {
  const entry: ValidationEntry = { validation: ({ value, values }) => value === values.other };
  const result: SubmitResult = { success: false, errors: { a: 'Taken' } };
  const resolver: SchemaResolver = zodResolver(z.object({ tags: z.array(z.string()) }));
  const config: Config = { validations: { entry }, result, resolver, onSubmit: logIn };
  const { refValidation, errors } = useRapidForm(config);
  refValidation(null, config);
  expectTypeOf(errors[name]).toEqualTypeOf<FieldError>();
  expectTypeOf<Value>().toEqualTypeOf<{ name: string; value: string }>();
  expectTypeOf<FieldError['value']>().toEqualTypeOf<string>();
  createForm(config).configure({ resolver: zodResolver(z.object({ a: z.number() })) });
});

test('a reusable field and list take any name', () => {
  const { value, error } = useField(name);
  expectTypeOf(value).toEqualTypeOf<string>();
  expectTypeOf(error).toEqualTypeOf<string | undefined>();
  const { rows, append } = useFieldList(name, useRapidForm().store);
  append({ title: 'Cook' });
  rows.map((row) => (
    <input key={row.key} name={`${row.name}.title`} defaultValue={row.defaultValue?.title} />
  ));
});

test('an option may be undefined', () => {
  useRapidForm({
    resolver: undefined,
    eventType: undefined,
    defaultValues: undefined,
    onSubmit: undefined,
    result: { success: undefined, errors: undefined, formError: undefined },
    messages: { required: undefined },
    validations: { a: undefined, b: { min: undefined, message: undefined, validation: undefined } },
  });
});
