import { type FieldName, useField, useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('optional and nullable members are followed', () => {
  type Shape = { note?: string | null; home?: { city: string } | null; tags?: string[] | null };
  const { store, getValues } = useRapidForm<Shape>({
    validations: { home: (value) => void expectTypeOf(value).toEqualTypeOf<{ city: string }>() },
  });
  expectTypeOf(getValues().note).toEqualTypeOf<string>();
  expectTypeOf(getValues()['home.city']).toEqualTypeOf<string>();
  expectTypeOf(useField('tags', store).value).toEqualTypeOf<string[]>();
  useFieldList('tags', store).append('a');
});

test('a date, a file, a branded string and an instance are one field each', () => {
  type Money = { cents: number; format(): string };
  type Shape = { on: Date; photo: File; id: string & { brand: 'id' }; price: Money; ok: boolean };
  expectTypeOf<FieldName<Shape>>().toEqualTypeOf<keyof Shape>();
  const { getValues, setValue } = useRapidForm<Shape>({ defaultValues: { on: new Date() } });
  expectTypeOf(getValues().price).toEqualTypeOf<string>();
  setValue('on', '2026-03-04');
  const resolver = zodResolver(z.object({ one: z.file(), many: z.array(z.file()) }));
  expectTypeOf(useRapidForm({ resolver }).getValues().one).toEqualTypeOf<string>();
  expectTypeOf(useRapidForm({ resolver }).getValues().many).toEqualTypeOf<string[]>();
});

test('a union has the names of all its branches', () => {
  const schema = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), number: z.string() }),
    z.object({ by: z.literal('bank'), bank: z.object({ iban: z.string() }) }),
  ]);
  const { errors, setValue } = useRapidForm({
    resolver: zodResolver(schema),
    defaultValues: { by: 'card', number: '' },
    validations: { by: (value) => void expectTypeOf(value).toEqualTypeOf<string>() },
    onSubmit: (data) => (data.by === 'card' ? data.number : data.bank.iban),
  });
  expectTypeOf<FieldName<z.input<typeof schema>>>().toEqualTypeOf<
    'by' | 'number' | 'bank' | 'bank.iban'
  >();
  expectTypeOf(errors.by?.value).toEqualTypeOf<string | undefined>();
  setValue('by', 'bank');

  type Shape = { to: string | string[]; rows: ({ a: string } | { b: number })[] };
  const { getValues } = useRapidForm<Shape>({ validations: { 'rows.*.b': (value) => value } });
  expectTypeOf(getValues().to).toEqualTypeOf<string | string[]>();
  expectTypeOf(getValues()['rows.0.b']).toEqualTypeOf<string>();
});

test('a tuple has a name for each position', () => {
  const { errors, getValues } = useRapidForm<{ at: [number, number]; pair: [string, { a: 1 }] }>({
    defaultValues: { at: [1, 2] },
    validations: {
      at: (value) => void expectTypeOf(value).toEqualTypeOf<[string, string]>(),
      'at.*': (value) => void expectTypeOf(value).toEqualTypeOf<string>(),
    },
  });
  expectTypeOf(getValues()['at[1]']).toEqualTypeOf<string>();
  errors['pair.1.a'];
  // @ts-expect-error: there is no third
  errors['at.2'];
  // @ts-expect-error: the first is text
  errors['pair.0.a'];
});

test('a record takes any key', () => {
  type Shape = {
    labels: Record<string, string>;
    picks: Record<string, string[]>;
    byId: Record<string, { title: string }>;
    byYear: Record<number, { total: number }>;
  };
  const { errors, getValues, setValue } = useRapidForm<Shape>({
    defaultValues: { labels: { en: 'Hi' }, 'byId.a.title': 'A', byYear: { 2026: { total: 1 } } },
    validations: { 'labels.*': (value) => value, 'byId.*.title': (value) => value.trim() },
  });
  expectTypeOf(getValues()['labels.en']).toEqualTypeOf<string>();
  expectTypeOf(getValues()['picks.a']).toEqualTypeOf<string[]>();
  errors['byId.a.title'];
  errors['byYear.2026.total'];
  setValue('byId.a.title', 'A');
  // @ts-expect-error: misspelt
  errors['lables.en'];
});

test('a loose object takes any name, and keeps the types of those it knows', () => {
  const { errors, store } = useRapidForm({
    resolver: zodResolver(z.looseObject({ tags: z.array(z.string()) })),
    validations: { tags: (value) => value.join(), other: (value) => value.trim() },
  });
  expectTypeOf(errors.tags?.value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(errors.other?.value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useField('tags', store).value).toEqualTypeOf<string[]>();
  expectTypeOf(useField('other', store).value).toEqualTypeOf<string>();
  useFieldList('rows', store).append({});
});

test('a member of unknown type is a string, with any name beneath it', () => {
  const schema = z.object({ age: z.coerce.number(), extra: z.any(), 'email.0': z.string() });
  const { errors, getValues } = useRapidForm({
    resolver: zodResolver(schema),
    defaultValues: { age: 3 },
    validations: { age: (value) => void expectTypeOf(value).toEqualTypeOf<string>() },
  });
  expectTypeOf(getValues().age).toEqualTypeOf<string>();
  expectTypeOf(getValues().extra).toEqualTypeOf<string>();
  errors['extra.a.b'];
  errors['email.0'];
  // @ts-expect-error: misspelt
  errors.aeg;
});

test('a recursive shape is checked near its top, and takes any name further down', () => {
  const category = z.object({
    name: z.string(),
    get children() {
      return z.array(category);
    },
  });
  const { errors, store } = useRapidForm({
    resolver: zodResolver(category),
    defaultValues: { children: [{ children: [{ name: 'a' }] }] },
    validations: { children: (rows) => rows[0]?.children[0]?.name },
    onSubmit: (data) => data.children[0]?.children[0]?.name.trim(),
  });
  errors['children.0.children[1].children.2.children.3.name'];
  for (const row of useFieldList('children.0.children', store).rows) {
    useFieldList(`${row.name}.children`, store).append({ name: row.defaultValue?.name });
  }
  // @ts-expect-error: misspelt
  errors['children.0.nmae'];
});
