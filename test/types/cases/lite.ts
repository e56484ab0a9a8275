import { useField, useRapidForm } from 'rapid-form/lite';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const resolver = zodResolver(z.object({ age: z.number() }));

test('the lite entry infers names and data as the full one does', () => {
  const { errors, store } = useRapidForm({
    resolver,
    onSubmit: (data, { formData }) =>
      void expectTypeOf([data.age, formData] as const).toEqualTypeOf<readonly [number, FormData]>(),
  });
  errors.age?.message;
  expectTypeOf(useField('age', store).value).toEqualTypeOf<string>();
  // @ts-expect-error: misspelt
  useField('aeg', store);
  useRapidForm({ validations: { name: (value) => (value.trim() ? null : 'Required') } });
});

test('what it lacks does not compile', () => {
  const config = { resolver, record: { age: 1 } };
  // @ts-expect-error: only in the full entry
  useRapidForm(config);
  // @ts-expect-error: only in the full entry
  useRapidForm({ defaultValues: {} });
  // @ts-expect-error: only in the full entry
  useRapidForm({ onSubmit: (_, { changed }) => changed });
  // @ts-expect-error: only in the full entry
  useRapidForm().isValid;
  // @ts-expect-error: only in the full entry
  useRapidForm().reset;
  // @ts-expect-error: only in the full entry
  useField('age', useRapidForm().store).isDirty;
});
