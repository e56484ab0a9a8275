import { type FieldControl, useControl, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const resolver = zodResolver(
  z.object({
    title: z.string(),
    tags: z.array(z.string()),
    due: z.date().nullable(),
    owner: z.object({ id: z.number() }),
    jobs: z.array(z.object({ years: z.number() })),
  }),
);

test('the value has the type of its field, or is undefined', () => {
  const { store } = useRapidForm({ resolver });
  expectTypeOf(useControl('tags', store).value).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(useControl('due', store).value).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(useControl('owner', store).value?.id).toEqualTypeOf<number | undefined>();
  expectTypeOf(useControl('jobs.0.years', store).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useControl('title', store).error).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: misspelt
  useControl('tgas', store);
});

test("onChange takes the field's type, nothing, or an event", () => {
  const { store } = useRapidForm({ resolver });
  const { onChange } = useControl('tags', store);
  onChange(['a']);
  onChange(null);
  onChange(undefined);
  // @ts-expect-error: a date is no list
  onChange(new Date());
});

test('its members fit the props of an element', () => {
  const { store } = useRapidForm({ resolver });
  const { value, onChange, onBlur, ref } = useControl('title', store);
  <input value={value ?? ''} onChange={onChange} onBlur={onBlur} ref={ref} />;
  <button type="button" onBlur={onBlur} ref={ref} />;
});

test('with no store, any name and any value will do', () => {
  const control: FieldControl = useControl('anything');
  const tags: string[] = control.value ?? [];
  control.onChange(tags);
  control.onChange(new Date());
});
