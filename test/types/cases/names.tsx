import { type FieldName, useField, useFieldList, useFormContext, useRapidForm } from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const task = z.object({ text: z.string(), done: z.boolean() });
const schema = z.object({
  email: z.email(),
  age: z.number().optional(),
  tags: z.array(z.string()),
  address: z.object({ city: z.string(), zip: z.string() }),
  jobs: z.array(z.object({ title: z.string(), skills: z.array(z.string()), tasks: z.array(task) })),
});
type Shape = z.input<typeof schema>;
const resolver = zodResolver(schema);
const form = useRapidForm({ resolver });
const { errors, values, store } = form;
declare const index: number;

test('state is keyed by the names of the schema, in either spelling', () => {
  expectTypeOf(errors.email?.message).toEqualTypeOf<string | undefined>();
  <p>{errors.email?.isInvalid && errors.email.message}</p>;
  errors.address;
  errors.jobs;
  errors['address.city'];
  errors['jobs.0.title'];
  errors['jobs[0].title'];
  errors[`jobs[${index}].tasks.${index}.text`];
  values['jobs.12.tasks[3].done'];
  // @ts-expect-error: misspelt
  errors.emial;
  // @ts-expect-error: misspelt
  errors['jobs.0.titel'];
  // @ts-expect-error: an index is a number
  errors['jobs.first.title'];
  // @ts-expect-error: misspelt
  values['address.ctiy'];
  // @ts-expect-error: a group has no value of its own
  values.address;
  // @ts-expect-error: there is no verdict until the field has been validated
  errors.email.message;
  // @ts-expect-error: there is no value on the first render
  values.email.value;
});

test('a list-valued field is a string[], and any other a string', () => {
  expectTypeOf(values.age?.value).toEqualTypeOf<string | undefined>();
  expectTypeOf(values.tags?.value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(values['tags[]']?.value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(values['tags.0']?.value).toEqualTypeOf<string | undefined>();
  expectTypeOf(errors['jobs.0.skills']?.value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(form.getValues().tags).toEqualTypeOf<string[]>();
  expectTypeOf(form.getValues()['address.city']).toEqualTypeOf<string>();
  expectTypeOf(useField('tags', store).value).toEqualTypeOf<string[]>();
  expectTypeOf(useField('jobs[1].skills', store).value).toEqualTypeOf<string[]>();
  expectTypeOf(useField('age', store).value).toEqualTypeOf<string>();
  expectTypeOf(useField<{ tags: string[] }>('tags').value).toExtend<string | string[]>();
  expectTypeOf(useFormContext<Shape>().values.tags?.value).toEqualTypeOf<string[] | undefined>();
});

test('a rule gets the value of its field, or the nested values of its group', () => {
  type Task = { text: string; done: string };
  useRapidForm({
    resolver: zodResolver(schema),
    combine: true,
    validations: {
      age: (value, all) => {
        expectTypeOf(value).toEqualTypeOf<string>();
        expectTypeOf(all.tags).toEqualTypeOf<string[]>();
        // @ts-expect-error: misspelt
        return all.emial;
      },
      tags: { validation: ({ value }) => expectTypeOf(value).toEqualTypeOf<string[]>() },
      address: (value) => void expectTypeOf(value).toEqualTypeOf<{ city: string; zip: string }>(),
      'address.*': (value) => void expectTypeOf(value).toEqualTypeOf<string>(),
      jobs: (rows) => (rows.some((row) => row.skills.includes(row.title)) ? null : 'No match'),
      'jobs.*.title': (value) => void expectTypeOf(value).toEqualTypeOf<string>(),
      'jobs[*].skills': (value) => void expectTypeOf(value).toEqualTypeOf<string[]>(),
      'jobs[0].title': (value) => void expectTypeOf(value).toEqualTypeOf<string>(),
      'jobs.*.tasks': (value) => void expectTypeOf(value).toEqualTypeOf<Task[]>(),
      'jobs.0.tasks.*': (value) => void expectTypeOf(value).toEqualTypeOf<Task>(),
      'jobs.*.tasks.*.text': { required: true },
    },
  });
  // @ts-expect-error: misspelt
  useRapidForm({ resolver, validations: { emial: { required: true } } });
  // @ts-expect-error: misspelt
  useRapidForm({ resolver, validations: { email: {}, 'jobs.*.titel': { required: true } } });
  // @ts-expect-error: the field is a list
  useRapidForm({ resolver, validations: { tags: (value: string) => value } });
  // @ts-expect-error: misspelt
  form.refValidation(null, { validations: { adress: () => null } });
});

test('the methods take the names of the schema', () => {
  form.setValue('age', 30);
  form.setValue('age', '');
  form.setValue('tags', ['a']);
  form.setValue('address', { city: 'Oslo' });
  form.setValue(`jobs.${index}.tasks[0].done`, true);
  form.setErrors({ email: 'Taken', 'jobs[0].title': 'Closed', jobs: undefined, '': 'Sorry' });
  form.setErrors({} as Record<string, string>);
  form.setErrors({ [`jobs.${index}.title`]: 'Closed' });
  form.validate(['email', 'address', 'jobs.0']);
  form.clearErrors('jobs');
  form.focus('jobs[0].title');
  form.getElement('tags[]');
  // @ts-expect-error: misspelt
  form.setValue('aeg', 30);
  // @ts-expect-error: a number is not a date
  form.setValue('age', new Date());
  // @ts-expect-error: misspelt
  form.setValues({ address: { ctiy: 'Oslo' } });
  // @ts-expect-error: misspelt
  form.setErrors({ emial: 'Taken' });
  // @ts-expect-error: misspelt
  form.validate(['email', 'adress']);
  // @ts-expect-error: misspelt
  form.clearErrors('emial');
  // @ts-expect-error: misspelt
  form.focus('emial');
  // @ts-expect-error: misspelt
  form.getElement('emial');
  // @ts-expect-error: misspelt
  form.reset({ emial: '' });
  // @ts-expect-error: misspelt
  useField('emial', store);
  // @ts-expect-error: misspelt
  useField<Shape>('emial');
  // @ts-expect-error: misspelt
  createForm({ resolver }).subscribe(() => {}, 'emial');
  expectTypeOf<'jobs.3.title' | 'address'>().toExtend<FieldName<Shape>>();
});

test("a row's name builds the names beneath it, in nested lists too", () => {
  const jobs = useFieldList('jobs', store);
  for (const row of jobs.rows) {
    errors[`${row.name}.title`]?.message;
    form.focus(`${row.name}.title`);
    expectTypeOf(useField(`${row.name}.skills`, store).value).toEqualTypeOf<string[]>();
    expectTypeOf(row.defaultValue?.title).toEqualTypeOf<string | undefined>();
    // @ts-expect-error: misspelt
    errors[`${row.name}.titel`];
    // @ts-expect-error: misspelt
    useField(`${row.name}.titel`, store);

    const tasks = useFieldList(`${row.name}.tasks`, store);
    tasks.append({ done: true });
    for (const inner of tasks.rows) {
      form.setValue(`${inner.name}.done`, true);
      <input type="checkbox" defaultChecked={inner.defaultValue?.done} />;
      // @ts-expect-error: misspelt
      errors[`${inner.name}.txet`];
    }
  }
  jobs.append();
  jobs.insert(0, { title: 'Cook', tasks: [{ text: 'Chop' }] });
  useFieldList('tags', store).append('new');
  useFieldList('jobs').rows.map((row) => errors[`${row.name}.title`]);
  useFieldList<Shape, 'jobs'>('jobs').rows.map((row) => row.defaultValue?.skills?.join());
  // @ts-expect-error: misspelt
  jobs.append({ titel: 'Cook' });
  // @ts-expect-error: a title is text
  jobs.replace([{ title: 5 }]);
  // @ts-expect-error: misspelt
  useFieldList('jbos', store);
  // @ts-expect-error: not a list
  useFieldList('address', store);
});

test('default values are nested or flat, partial and nullable', () => {
  interface Saved {
    id: number;
    email: string;
    age: number | null;
    jobs: readonly { title: string }[];
  }
  const saved = null as Saved | null | undefined;
  useRapidForm({ resolver, defaultValues: saved });
  useRapidForm({ resolver, defaultValues: { age: null, address: { city: 'Oslo' }, jobs: [{}] } });
  useRapidForm({ resolver, defaultValues: { age: '3', 'address.zip': '1', 'jobs[0].title': 'a' } });
  useRapidForm({ resolver, defaultValues: {} as Record<string, string | string[]> });
  useRapidForm({ resolver, defaultValues: { email: '' } }).errors['address.city'];
  // @ts-expect-error: misspelt
  useRapidForm({ resolver, defaultValues: { age: 1, emial: '' } });
  // @ts-expect-error: misspelt
  useRapidForm({ resolver, defaultValues: { jobs: [{ title: '', titel: '' }] } });
  // @ts-expect-error: misspelt
  useRapidForm({ resolver, defaultValues: { 'address.ctiy': '' } });
  // @ts-expect-error: a number is not a list
  useRapidForm({ resolver, defaultValues: { age: [1] } });
});
