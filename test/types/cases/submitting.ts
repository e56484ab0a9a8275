import { useFormContext, useRapidForm } from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const resolver = zodResolver(z.object({ age: z.number(), home: z.object({ floor: z.number() }) }));

test('submit takes an optional button, and resolves to a boolean', () => {
  const { submit, isSubmitSuccessful } = useRapidForm({ resolver });
  expectTypeOf(submit()).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(createForm().submit()).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(useFormContext().submit()).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(isSubmitSuccessful).toEqualTypeOf<boolean>();
  submit(document.createElement('button'));
  // @ts-expect-error: a name is no button
  submit('save');
});

test('an entry takes a list of deps', () => {
  const deps = [1, 'a', {}] as const;
  useRapidForm({ resolver, validations: { age: { validation: async () => true, deps } } });
  useRapidForm({ validations: { age: { validation: async () => true, deps: [] } } });
  // @ts-expect-error: not a list
  useRapidForm({ validations: { age: { validation: async () => true, deps: 1 } } });
});

test('onSubmitUnchecked gets strings, whatever the schema says', () => {
  useRapidForm({
    resolver,
    onSubmit: (data) => void expectTypeOf(data.age).toEqualTypeOf<number>(),
    onSubmitUnchecked(values, { formData, submitter }) {
      expectTypeOf(values.age).not.toBeAny();
      expectTypeOf(values.age).toExtend<string | undefined>();
      expectTypeOf(values.home?.floor).toExtend<string | undefined>();
      expectTypeOf(formData).toEqualTypeOf<FormData>();
      submitter?.formNoValidate;
    },
  });
});

test('errors may be nested wherever they are given', () => {
  const errors = { home: { floor: 'Too high' } };
  useRapidForm({ resolver, result: { errors }, onSubmit: () => ({ errors }) }).setErrors(errors);
  useRapidForm().setErrors({ jobs: [undefined, { title: 'Vague' }] });
});

test('a handler may answer with ok or error', () => {
  useRapidForm({ resolver, onSubmit: () => ({ ok: false }) });
  useRapidForm({ resolver, onSubmit: async () => ({ data: null, error: new Error('Declined') }) });
});
