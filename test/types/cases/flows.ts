import {
  useAutosave,
  useDraft,
  useErrorList,
  useLeaveWarning,
  useRapidForm,
  useSteps,
} from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  email: z.string(),
  address: z.object({ city: z.string() }),
  items: z.array(z.object({ count: z.number() })),
});
const { store } = useRapidForm({ resolver: zodResolver(schema) });
declare const isGift: boolean;

test("steps are known by their keys, and hold the schema's names", () => {
  const { step, goTo, next } = useSteps(
    { contact: ['email'], delivery: isGift ? ['address', 'items.0.count'] : undefined, review: [] },
    store,
  );
  expectTypeOf(step).toEqualTypeOf<'contact' | 'delivery' | 'review'>();
  expectTypeOf(next).returns.toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error: no such step
  goTo('payment');
  // @ts-expect-error: no such field
  useSteps({ contact: ['emial'] }, store);
  expectTypeOf(useSteps({ one: ['any'], ...(isGift && { two: [] }) }).step).toEqualTypeOf<
    'one' | 'two'
  >();
});

test("a draft omits the schema's names, in any storage", () => {
  useDraft({ key: 'k', omit: ['address', 'email'], storage: sessionStorage }, store);
  useDraft({ key: 'k', omit: ['any'] });
  // @ts-expect-error: no such field
  useDraft({ key: 'k', omit: ['adress'] }, store);
  // @ts-expect-error: it needs a key
  useDraft({}, store);
});

test('autosave and the leave warning take any form', () => {
  expectTypeOf(useAutosave({ wait: 1 }, store).status).toEqualTypeOf<
    'idle' | 'waiting' | 'saving' | 'saved' | 'failed'
  >();
  expectTypeOf(useLeaveWarning(store)).toEqualTypeOf<() => boolean>();
});

test("an error has the form's names and its kind of message", () => {
  const [error] = useErrorList(store);
  if (!error) return;
  store.focus(error.name);
  expectTypeOf(error.message).toEqualTypeOf<string>();
  expectTypeOf(useErrorList().at(0)?.message).toEqualTypeOf<string | undefined>();
  const rich = useRapidForm<unknown, ReactNode>();
  expectTypeOf(useErrorList(rich.store)[0]?.message).toEqualTypeOf<ReactNode>();
});
