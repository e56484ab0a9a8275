import { act } from '@testing-library/react';
import { useControl, useErrorList, useSteps } from 'rapid-form';
import { expect, test } from 'vitest';
import { control, fill, REQUIRED, submit } from '../core/page';
import { Items, pass, showFlow } from './flow';
import { press } from './show';

function Stars() {
  const { ref } = useControl('stars');
  return <button ref={ref} type="button" aria-label="Rating" />;
}

const summary = (list) => list.map(({ name, label }) => `${name}: ${label}`);

test("it lists each error in the page's order, under the words that label its field", async () => {
  const render = () => (
    <>
      <label>
        Country <span aria-hidden>*</span>
        <select name="country" required>
          <option value="">Choose</option>
        </select>
      </label>
      <Stars />
      <label htmlFor='a"b'>Email</label>
      <input id='a"b' name="email" required />
      <fieldset>
        <legend>Size</legend>
        {['S', 'M'].map((size) => (
          <label key={size}>
            <input type="radio" name="size" value={size} required /> {size}
          </label>
        ))}
      </fieldset>
      <fieldset>
        <legend>Address</legend>
        <span id="city">City</span>
        <input name="address.city" aria-labelledby="city" required />
      </fieldset>
      <input name="bare" required />
      <input name="fine" />
    </>
  );
  const validations = { stars: { required: true }, address: () => 'Unknown' };
  const page = await showFlow({ config: { validations }, useFlow: useErrorList, render });
  expect(page.flow).toEqual([]);
  submit();
  act(() => page.form.setErrors({ '': 'Down', elsewhere: 'Odd' }));
  await pass();
  expect(summary(page.flow)).toEqual([
    'country: Country',
    'stars: Rating',
    'email: Email',
    'size: Size',
    'address: Address',
    'address.city: City',
    'bare: bare',
    'elsewhere: elsewhere',
  ]);
  expect(page.flow[0].message).toBe(REQUIRED);
  act(() => page.flow[4].focus());
  expect(document.activeElement).toBe(control('address.city'));

  const before = page.flow;
  fill('fine', 'typed');
  expect(page.flow).toBe(before);
  fill('email', 'typed');
  expect(page.flow).toHaveLength(7);
});

test('an error follows its row', async () => {
  const config = {
    defaultValues: { items: [{ title: 'A' }, {}] },
    validations: { 'items.*.title': { required: true } },
  };
  const page = await showFlow({ config, useFlow: useErrorList, render: () => <Items /> });
  submit();
  press('Raise items.1');
  await pass();
  expect(page.flow.map(({ name }) => name)).toEqual(['items.0.title']);
  act(() => page.flow[0].focus());
  expect(document.activeElement).toBe(control('items.0.title'));
});

test('it follows fields that change places and keep their names', async () => {
  const inputs = (names) => () =>
    names.map((name) => (
      <label key={name}>
        <input name={name} required />
      </label>
    ));
  const page = await showFlow({ config: {}, useFlow: useErrorList, render: inputs(['a', 'b']) });
  await act(page.form.validate);
  await pass();
  await page.update({ render: inputs(['b', 'a']) });
  expect(page.flow.map(({ name }) => name)).toEqual(['b', 'a']);
});

test('an error on another step keeps its label, and its focus() opens that step', async () => {
  const page = await showFlow({
    useFlow: (store) => ({
      ...useSteps({ one: ['a'], two: ['b'] }, store),
      list: useErrorList(store),
    }),
    render: ({ step }) => (
      <div key={step}>
        <h2 tabIndex={-1}>{step}</h2>
        <label htmlFor={step}>Field {step}</label>
        <input id={step} name={step === 'one' ? 'a' : 'b'} />
      </div>
    ),
  });
  submit();
  await pass();
  act(() => page.form.setErrors({ a: 'No', b: 'No' }));
  expect(summary(page.flow.list)).toEqual(['b: Field two', 'a: Field one']);
  act(() => page.flow.list[1].focus());
  await pass();
  expect([page.flow.step, document.activeElement]).toEqual(['one', control('a')]);
});
