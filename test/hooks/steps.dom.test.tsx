import { act, fireEvent } from '@testing-library/react';
import { useControl, useSteps, useValue } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { control, fill, REQUIRED, submit } from '../core/page';
import { Items, pass, showFlow } from './flow';
import { press, shown } from './show';

const STEPS = { contact: ['email'], delivery: ['address', 'items'], review: [] };
const FIELDS = {
  contact: <input name="email" required />,
  delivery: <input name="address.city" required />,
  review: <h2 tabIndex={-1}>Review</h2>,
};
const focused = () => document.activeElement?.getAttribute('name');

async function showSteps({ config = {}, fields = {}, hide = false, formProps = {} } = {}) {
  const onSubmit = vi.fn(config.onSubmit);
  const parts = { ...FIELDS, ...fields };
  const page = await showFlow({
    config: formProps.action ? config : { ...config, onSubmit },
    formProps,
    useFlow: (store) => useSteps(STEPS, store),
    render: ({ step }) =>
      Object.entries(parts).map(
        ([name, part]) =>
          (hide || name === step) && (
            <div key={name} hidden={name !== step}>
              {part}
            </div>
          ),
      ),
  });
  async function run(work) {
    let answer: unknown;
    await act(async () => {
      Promise.resolve(work()).then((given) => {
        answer = given;
      });
    });
    await pass();
    return answer;
  }
  return Object.assign(page, {
    onSubmit,
    run,
    sent: () => onSubmit.mock.calls.map(([data]) => data),
    next: () => run(page.flow.next),
    back: () => run(page.flow.back),
    submit: () => run(submit),
    async toReview() {
      fill('email', 'a@b.c');
      await run(page.flow.next);
      fill('address.city', 'Oslo');
      await run(page.flow.next);
    },
  });
}

const ORDER = { email: 'a@b.c', address: { city: 'Oslo' } };

describe.for([
  ['unmounted', false],
  ['hidden', true],
])('with %s steps', ([, hide]) => {
  test('next() judges one step, focuses its error, and says whether it moved', async () => {
    const page = await showSteps({ hide });
    expect(page.flow).toMatchObject({ step: 'contact', index: 0, isFirst: true, isLast: false });
    expect([await page.next(), shown(), focused()]).toEqual([false, { email: REQUIRED }, 'email']);
    fill('email', 'a@b.c');
    expect([await page.next(), shown(), focused()]).toEqual([true, {}, 'address.city']);
    expect(page.flow).toMatchObject({ step: 'delivery', index: 1, isFirst: false });
  });

  test('a submit acts as next() until the last step, which sends all and starts again', async () => {
    const page = await showSteps({ hide });
    fill('email', 'a@b.c');
    await page.submit();
    fill('address.city', 'Oslo');
    await page.submit();
    expect([page.flow.isLast, page.sent(), page.form.submitCount]).toEqual([true, [], 0]);
    expect(document.activeElement?.textContent).toBe('Review');
    await page.submit();
    expect([page.sent(), page.flow.step, control('email').value]).toEqual([[ORDER], 'contact', '']);
  });

  test('back() keeps what was typed, valid or not', async () => {
    const page = await showSteps({
      hide,
      fields: { delivery: <input name="address.city" pattern="\d" /> },
    });
    await page.toReview();
    await page.back();
    expect(control('email').value).toBe('a@b.c');
    await page.next();
    expect(control('address.city').value).toBe('Oslo');
  });

  test('goTo() stops at the first step that fails, even by an attribute never seen', async () => {
    const page = await showSteps({ hide });
    fill('email', 'a@b.c');
    expect(await page.run(() => page.flow.goTo('review'))).toBe(false);
    expect([page.flow.step, focused()]).toEqual(['delivery', 'address.city']);
    fill('address.city', 'Oslo');
    await page.run(() => page.flow.goTo('contact'));
    expect([await page.run(() => page.flow.goTo('review')), page.flow.step]).toEqual([
      true,
      'review',
    ]);
  });

  test("a server's error opens its step and takes the focus", async () => {
    const page = await showSteps({
      hide,
      config: { onSubmit: async () => ({ errors: { email: 'Taken' } }) },
    });
    await page.toReview();
    await page.submit();
    expect([page.flow.step, focused(), shown()]).toEqual(['contact', 'email', { email: 'Taken' }]);
    expect(control('email').value).toBe('a@b.c');
  });

  test('a refused submit opens the first step with an error', async () => {
    const validations = { 'address.city': { required: true }, email: { required: true } };
    const page = await showSteps({ hide, config: { validations } });
    await page.toReview();
    await page.run(() => page.form.setValue('address.city', ''));
    await page.submit();
    expect([page.flow.step, focused(), page.sent()]).toEqual(['delivery', 'address.city', []]);
  });
});

test('next() waits for an async rule, once, and gives way to back()', async () => {
  const answers = [];
  const rule = () => new Promise((resolve) => answers.push(resolve));
  const page = await showSteps({ config: { validations: { 'address.city': rule } } });
  await page.toReview();
  await page.next();
  expect(page.flow.step).toBe('delivery');
  await page.back();
  await page.run(() => answers.at(-1)(null));
  expect(page.flow.step).toBe('contact');
  await page.next();
  await page.next();
  await page.next();
  await page.run(() => answers.at(-1)(null));
  expect([page.flow.step, page.sent()]).toEqual(['review', []]);
});

function Tags() {
  const { value = [], onChange } = useControl('address.tags');
  return (
    <button type="button" onClick={() => onChange([...value, 'x'])}>
      Tags {value.length}
    </button>
  );
}

test("a list's rows and a widget's value outlive their step", async () => {
  const delivery = [FIELDS.delivery, <Items key="i" />, <Tags key="t" />].map((one, index) => (
    <div key={`${+index}`}>{one}</div>
  ));
  const page = await showSteps({ fields: { delivery } });
  fill('email', 'a@b.c');
  await page.next();
  for (const text of ['Add to items', 'Add to items', 'Tags 0']) press(text);
  fill('items.1.title', 'Second');
  fill('address.city', 'Oslo');
  await page.next();
  await page.back();
  press('Tags 1');
  press('Remove items.0');
  await page.next();
  await page.submit();
  expect(page.sent()).toEqual([
    { email: 'a@b.c', address: { city: 'Oslo', tags: ['x', 'x'] }, items: [{ title: 'Second' }] },
  ]);
});

function Floor({ when }) {
  return useValue(when)?.includes('!') && <input name="address.floor" />;
}

describe('a field that its own step does not show', () => {
  const config = {
    defaultValues: { address: { floor: '' } },
    validations: { 'address.floor': { required: true } },
  };
  const withFloor = (when) => ({
    config,
    fields: {
      delivery: (
        <>
          {FIELDS.delivery}
          <Floor when={when} />
        </>
      ),
    },
  });

  test('is neither judged nor sent, whatever its default and its rule', async () => {
    const page = await showSteps(withFloor('address.city'));
    await page.toReview();
    await page.submit();
    expect(page.sent()).toEqual([ORDER]);
  });

  test.for([
    ['its own step', 'address.city', 'Oslo'],
    ['an earlier step', 'email', 'a@b.c'],
  ])('goes when an edit on %s takes it away', async ([, when, text]) => {
    const page = await showSteps(withFloor(when));
    fill('email', when === 'email' ? '!' : 'a@b.c');
    await page.next();
    fill('address.city', when === 'email' ? 'Oslo' : '!');
    fill('address.floor', '3');
    await page.next();
    await page.run(() => page.flow.goTo(when === 'email' ? 'contact' : 'delivery'));
    fill(when, text);
    await page.run(() => page.flow.goTo('review'));
    await page.submit();
    expect(page.sent()).toEqual([ORDER]);
  });

  test('stays out if it was disabled', async () => {
    const delivery = (
      <>
        {FIELDS.delivery}
        <input name="address.floor" disabled defaultValue="3" />
      </>
    );
    const page = await showSteps({ fields: { delivery } });
    await page.toReview();
    await page.submit();
    expect(page.sent()).toEqual([ORDER]);
  });
});

test('values wait for a step that renders late', async () => {
  const page = await showSteps();
  await page.toReview();
  await page.update({ render: () => null });
  await page.back();
  await page.update({ render: () => FIELDS.delivery });
  expect(control('address.city').value).toBe('Oslo');
});

describe('when the list of steps changes', () => {
  const using = (steps) => ({ useFlow: (store) => useSteps(steps, store) });

  test.for([
    [{}, { email: 'a@b.c' }],
    [{ keepValues: true }, { email: 'a@b.c' }],
    [
      { record: { email: '', address: { city: 'Rome' } } },
      { email: 'a@b.c', address: { city: 'Rome' } },
    ],
  ])('a step that is dropped takes its edits with it, given %j', async ([config, data]) => {
    const page = await showSteps({ config });
    await page.toReview();
    await page.update(using({ ...STEPS, delivery: undefined }));
    expect(page.flow).toMatchObject({ step: 'review', index: 1 });
    await page.submit();
    expect(page.sent()).toEqual([data]);
  });

  test.for([false, true])(
    "a dropped step leaves a record's rows as they came; it was passed: %s",
    async (isPassed) => {
      const record = { email: 'a@b.c', items: [1, 2].map((id) => ({ id, title: `Item ${id}` })) };
      const page = await showSteps({ config: { record }, fields: { delivery: <Items /> } });
      await page.next();
      fill('items.1.title', 'Edited');
      press('Remove items.0');
      press('Add to items');
      if (isPassed) await page.next();
      await page.update(using({ ...STEPS, delivery: undefined }));
      await page.submit();
      expect(page.sent()).toEqual([record]);
    },
  );

  test('the step after takes the place of the current one', async () => {
    const page = await showSteps();
    fill('email', 'a@b.c');
    await page.next();
    fill('address.city', 'Oslo');
    await page.update(using({ contact: ['email'], review: [] }));
    expect(page.flow.step).toBe('review');
    await page.submit();
    expect(page.sent()).toEqual([{ email: 'a@b.c' }]);
  });

  test('a step that was added behind the person is shown before anything is sent', async () => {
    const page = await showSteps({ fields: { gift: <input name="note" required /> } });
    await page.toReview();
    await page.update(using({ gift: ['note'], ...STEPS }));
    expect(page.flow).toMatchObject({ step: 'review', index: 3 });
    await page.submit();
    expect([page.flow.step, page.sent()]).toEqual(['gift', []]);
  });
});

test("a schema's errors for later steps do not hold a step up", async () => {
  const schema = z.object({
    email: z.string().min(1),
    address: z.object({ city: z.string().min(1) }),
  });
  const page = await showSteps({
    config: { resolver: zodResolver(schema), showErrors: 'touched' },
  });
  fill('email', 'a@b.c');
  expect([await page.next(), shown()]).toEqual([true, {}]);
});

test('a failure that comes after the reset brings back the text, on the step of the error', async () => {
  const page = await showSteps();
  await page.toReview();
  await page.submit();
  await page.run(() => page.form.setErrors({ 'address.city': 'Too far' }));
  expect([page.flow.step, control('address.city').value]).toEqual(['delivery', 'Oslo']);
  fill('address.city', 'Bergen');
  await page.next();
  await page.submit();
  expect(page.sent()[1]).toEqual({ ...ORDER, address: { city: 'Bergen' } });
});

test('a formNoValidate button submits from any step', async () => {
  const onSubmitUnchecked = vi.fn();
  const contact = (
    <button type="submit" formNoValidate>
      Later
    </button>
  );
  const page = await showSteps({ config: { onSubmitUnchecked }, fields: { contact } });
  await page.run(() => fireEvent.click(document.querySelector('button')));
  expect([onSubmitUnchecked.mock.calls.length, page.flow.step]).toEqual([1, 'contact']);
});

test('reset() returns to the first step, and leaves a focus that is elsewhere', async () => {
  const page = await showSteps();
  await page.toReview();
  document.activeElement.blur();
  await page.run(() => page.form.reset());
  expect([page.flow.step, document.activeElement]).toEqual(['contact', document.body]);
});

test('validate() focuses the first error among its names only if asked', async () => {
  const page = await showFlow({
    useFlow: () => {},
    render: () => ['a', 'b', 'c'].map((name) => <input key={name} name={name} required />),
  });
  await act(() => page.form.validate(['c', 'b']));
  expect(focused()).toBe(null);
  await act(() => page.form.validate('a'));
  await act(() => page.form.validate(['c', 'b'], { focus: true }));
  expect(focused()).toBe('b');
});

test("an input that React reuses for the next step does not bring the last step's text", async () => {
  const onSubmit = vi.fn();
  const page = await showFlow({
    config: { onSubmit },
    useFlow: (store) => useSteps({ one: ['a'], two: ['b'], three: ['c'] }, store),
    render: ({ index }) => <input name={'abc'[index]} defaultValue={['', '', 'Own'][index]} />,
  });
  fill('a', 'First');
  submit();
  await pass();
  expect(control('b').value).toBe('');
  fill('b', 'Second');
  submit();
  await pass();
  expect([control('c').value, page.form.dirtyFields.toSorted()]).toEqual(['Own', ['a', 'b']]);
  submit();
  await pass();
  expect(onSubmit.mock.lastCall[0]).toEqual({ a: 'First', b: 'Second', c: 'Own' });
});

test.for([
  { defaultValues: { company: 'Acme' } },
  { validations: { company: { required: true } } },
])(
  'a field that the first step never showed is neither judged nor sent, given %j',
  async (config) => {
    const onSubmit = vi.fn();
    await showFlow({
      config: { ...config, onSubmit },
      useFlow: (store) => useSteps({ one: ['a', 'company'], two: [] }, store),
      render: ({ isFirst }) => isFirst && <input name="a" />,
    });
    for (const _ of ['next', 'send', 'next', 'send']) {
      submit();
      await pass();
    }
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: '' }, { a: '' }]);
  },
);

test.for(['one', 'two'])("a row's id with no control is not made blank, on step %s", async (at) => {
  const onSubmit = vi.fn();
  const items = [{ id: 'k1', title: 'A' }];
  const schema = z.object({ items: z.array(z.object({ id: z.string(), title: z.string() })) });
  await showFlow({
    config: { onSubmit, resolver: zodResolver(schema), defaultValues: { items } },
    useFlow: (store) => useSteps({ one: [], two: [], three: [], [at]: ['items'] }, store),
    render: ({ step }) => step === at && <Items />,
  });
  for (const _ of ['next', 'next', 'send']) {
    submit();
    await pass();
  }
  expect(onSubmit.mock.lastCall[0]).toEqual({ items });
});
