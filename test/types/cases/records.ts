import { useData, useFormContext, useRapidForm, useValue } from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  id: z.string(),
  age: z.number(),
  due: z.date().nullable(),
  home: z.object({ floor: z.number() }),
  jobs: z.array(z.object({ years: z.number() })),
});
const resolver = zodResolver(schema);
type Person = z.output<typeof schema>;
declare const person: Person;

test('a record may be missing, read-only, or hold more than the schema', () => {
  const late = person as Person | null | undefined;
  const frozen = person as Readonly<Omit<Person, 'jobs'>> & { jobs: readonly { years: number }[] };
  const wider = { ...person, createdAt: new Date() };
  useRapidForm({ resolver, record: late, keepValues: true });
  useRapidForm({ resolver, record: frozen });
  useRapidForm({ record: person });
  createForm({ resolver, record: late, keepValues: true });
  const { errors } = useRapidForm({
    resolver,
    record: wider,
    onSubmit: (data) => void expectTypeOf(data).toEqualTypeOf<Person>(),
  });
  // @ts-expect-error: misspelt
  errors.aeg;
  // @ts-expect-error: a number is no record
  useRapidForm({ resolver, record: 5 });
});

test('defaults may be a URLSearchParams or a FormData', () => {
  useRapidForm({ resolver, defaultValues: new URLSearchParams() });
  useRapidForm({ resolver, defaultValues: new FormData() });
  useRapidForm({ defaultValues: new URLSearchParams() });
});

test("changed is a patch of the schema's output", () => {
  useRapidForm({
    resolver,
    onSubmit(_data, { changed }) {
      expectTypeOf(changed).toExtend<Partial<Person>>();
      expectTypeOf(changed.age).toEqualTypeOf<number | undefined>();
      expectTypeOf(changed.home).toEqualTypeOf<{ floor: number } | undefined>();
      // @ts-expect-error: misspelt
      changed.aeg;
    },
  });
  useRapidForm({ onSubmit: (_data, { changed }) => changed.anything });
});

test('dirtyFields is a list of names', () => {
  const { dirtyFields, store } = useRapidForm({ resolver });
  expectTypeOf(dirtyFields).toExtend<readonly string[]>();
  expectTypeOf(dirtyFields).not.toBeAny();
  dirtyFields.includes('jobs.0.years');
  expectTypeOf(store.getState().dirtyFields).toExtend<readonly string[]>();
  useFormContext().dirtyFields.includes('anything');
});

test('getData and useData are typed, and allow for text that cannot be converted', () => {
  const { getData, store } = useRapidForm({ resolver });
  for (const data of [getData(), useData(store), createForm({ resolver }).getData()]) {
    expectTypeOf(data.age).toEqualTypeOf<number | undefined>();
    expectTypeOf(data.home?.floor).toEqualTypeOf<number | undefined>();
    expectTypeOf(data.jobs?.[0]?.years).toEqualTypeOf<number | undefined>();
    // @ts-expect-error: misspelt
    data.aeg;
  }
  useRapidForm().getData().anything;
  useData().anything;
});

test('useValue has the type of its field or group', () => {
  const { store } = useRapidForm({ resolver });
  expectTypeOf(useValue('age', store)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue('due', store)).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(useValue('jobs.0.years', store)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue('jobs[0].years', store)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue('home', store)?.floor).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue('jobs', store)?.[0]?.years).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: misspelt
  useValue('aeg', store);
  useValue('anything');
});

test("the reads have the schema's input type, since no transform has run", () => {
  const age = z.number().transform((years) => `${years} years`);
  const { getData, store } = useRapidForm({ resolver: zodResolver(z.object({ age })) });
  expectTypeOf(getData().age).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue('age', store)).toEqualTypeOf<number | undefined>();
});

test('setValue takes rows for a list, and a File for a file', () => {
  useRapidForm({ resolver }).setValue('jobs', [{ years: 1 }]);
  const photo = new File([], 'a.png');
  useRapidForm({ resolver: zodResolver(z.object({ photo: z.file() })) }).setValue('photo', photo);
  useRapidForm().setValues({ photo });
});
