import {
  type Config,
  type FieldName,
  FormProvider,
  type FormState,
  type FormStore,
  type ListRow,
  type RapidForm,
  type SchemaResolver,
  type SubmitResult,
  useField,
  useFieldList,
  useRapidForm,
  type ValidationEntry,
} from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import type { ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

interface Job {
  title: string;
}
interface Profile {
  email: string;
  tags: string[];
  jobs: Job[];
}
const schema = z.object({
  age: z.string().transform(Number),
  home: z.object({ city: z.string() }),
});
type Input = z.input<typeof schema>;
type Output = z.output<typeof schema>;
const resolver = zodResolver(schema);

test('an interface gives the names, the lists and the data', () => {
  const { errors } = useRapidForm<Profile>({
    resolver: (values) => ({ tags: values.tags.includes(values.email) ? 'No' : undefined }),
    validations: { jobs: (rows) => void expectTypeOf(rows).toEqualTypeOf<{ title: string }[]>() },
    defaultValues: {} as Profile,
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Profile>(),
  });
  // @ts-expect-error: misspelt
  errors.emial;
});

test("a type argument adds names to a schema's", () => {
  const { errors } = useRapidForm<Output & { captcha: string; home: { note: string } }>({
    resolver,
    onSubmit: (data) => expectTypeOf(data.age).toEqualTypeOf<number>(),
  });
  errors.captcha;
  errors['home.note'];
  errors['home.city'];
  // @ts-expect-error: misspelt
  errors.capcha;

  useRapidForm<Input & { captcha: string }, string, Output>({
    resolver,
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Output>(),
  });
  useRapidForm<Output & Record<`extra.${string}`, string>>({ resolver }).errors['extra.one'];
  useRapidForm<Output & { captcha: string }>({ resolver: resolver as SchemaResolver<Output> });
  // @ts-expect-error: data.age would be called a string, and is a number
  useRapidForm<Input & { captcha: string }>({ resolver });
});

test('a handler must take what the schema gives', () => {
  const { errors } = useRapidForm({ resolver, onSubmit: (data: { age: number }) => data.age });
  errors['home.city'];
  // @ts-expect-error: age is a number
  useRapidForm({ resolver, onSubmit: (data: { age: string }) => data.age });
  // @ts-expect-error: the schema has no id
  useRapidForm({ resolver, onSubmit: (data: Output & { id: string }) => data.id });
});

test('a message is a string until a type argument widens it', () => {
  // @ts-expect-error: not a string
  useRapidForm({ validations: { a: { message: <b>No</b> } } });
  // @ts-expect-error: not a string
  useRapidForm({ resolver, validations: { age: () => <b>No</b> } });
  // @ts-expect-error: not a string
  useRapidForm({ messages: { required: <b>No</b> } });
  // @ts-expect-error: not a string
  useRapidForm().setErrors({ a: <b>No</b> });
  const plain = useRapidForm({ messages: { required: 'Fill in', min: ({ limit }) => `${limit}` } });
  expectTypeOf(plain.errors.a.message).toEqualTypeOf<string>();

  const { errors, formError, setErrors, store } = useRapidForm<Output, ReactNode>({
    resolver,
    result: {} as SubmitResult,
    messages: { required: ({ name }) => <b>{name}</b> },
    validations: { age: (value) => (value ? null : <b>No</b>), home: { message: <b>No</b> } },
  });
  setErrors({ age: <b>No</b> });
  expectTypeOf(errors.age?.message).toEqualTypeOf<ReactNode>();
  expectTypeOf(formError).toEqualTypeOf<ReactNode>();
  expectTypeOf(useField('age', store).error).toEqualTypeOf<ReactNode>();
  useRapidForm<unknown, ReactNode>({ resolver, validations: { any: () => <b>No</b> } });
  useRapidForm<unknown, ReactNode>({ resolver: () => ({ a: <b>No</b> }) });
});

test('a typed form fits the bare types, and bare parts fit a typed form', () => {
  function Field({ store, name }: { store: FormStore; name: string }) {
    const { value, error } = useField(name, store);
    expectTypeOf(value).toEqualTypeOf<string>();
    expectTypeOf(error).toEqualTypeOf<string | undefined>();
    expectTypeOf(store.getState().errors[name].message).toEqualTypeOf<string>();
    return <p>{error}</p>;
  }
  const form = useRapidForm<Profile>();
  <FormProvider store={form.store}>
    <Field store={form.store} name="email" />
    <Field store={useRapidForm().store} name="email" />
    <Field store={useRapidForm({ resolver }).store} name="age" />
    <Field store={useRapidForm<Profile, ReactNode>().store} name="email" />
  </FormProvider>;
  const whole: RapidForm = form;
  const state: FormState = form.store.getState();
  const rows: ListRow[] = useFieldList('jobs', form.store).rows;
  const named: FormStore<Input> = useRapidForm({ resolver }).store;
  // @ts-expect-error: another form's store
  const other: FormStore<Input> = form.store;

  const entry: ValidationEntry = { validation: ({ value }) => /x/.test(value) };
  const bare: SchemaResolver = () => ({});
  useRapidForm<Profile>({ resolver: bare, validations: { email: entry } });
  useRapidForm<Profile, ReactNode>({ resolver: bare, validations: { email: entry } });
  useRapidForm<Profile>({} as Config).refValidation(null, {} as Config);
});

test('a hook or a component can be generic in the form', () => {
  function useAppForm<Shape, Data>(config: Config<Shape, string, Data>) {
    return useRapidForm({ showErrors: 'touched', ...config });
  }
  function Text<Shape>({ store, name }: { store: FormStore<Shape>; name: FieldName<Shape> }) {
    return <input name={name} aria-invalid={useField(name, store).isInvalid} />;
  }
  const { store } = useAppForm({ resolver, onSubmit: (data) => data.age.toFixed() });
  <Text store={store} name="home.city" />;
  // @ts-expect-error: misspelt
  <Text store={store} name="home.ctiy" />;
});

test("the server's answer is a result", async () => {
  const result = await parseSubmission(new FormData(), resolver);
  useRapidForm({ resolver, result, defaultValues: result.values });
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Output>();
  else useRapidForm({ resolver }).setErrors(result.errors);
  const own = await parseSubmission({}, (() => ({})) as SchemaResolver<Profile>);
  if (own.success) expectTypeOf(own.data).toEqualTypeOf<Profile>();
});
