import { describe } from 'vitest';
import { expect, recorded, settle } from '../browser/rig';
import {
  callMethod,
  descriptionOf,
  errorsOf,
  field,
  focused,
  hasFocus,
  press,
  REQUIRED,
  stateOf,
  valuesOf,
} from './probe';
import { onStage } from './stage';

const test = onStage(new URL('./ownership.page.tsx', import.meta.url));

describe('with form=', () => {
  test('a field and a submit button in a portal belong to the form', async ({ show, page }) => {
    await show('Checkout');
    await field(page, 'address').fill('1 Main St');
    await press(page, 'Order');
    await expect.poll(() => focused(page)).toBe('note');
    expect(await errorsOf(page)).toEqual({ note: REQUIRED });
    expect(await descriptionOf(field(page, 'note'))).toEqual([REQUIRED]);
    await page.keyboard.type('Ring');
    await expect.poll(() => errorsOf(page)).toEqual({});
    await page.keyboard.press('Enter');
    await expect
      .poll(() => recorded(page))
      .toEqual([{ order: { address: '1 Main St', note: 'Ring' } }]);
    await expect.poll(() => field(page, 'note').inputValue()).toBe('');
  });

  test('a field in a portal is followed as it goes and comes', async ({ show, page }) => {
    await show('Checkout');
    await press(page, 'Toggle note');
    await expect.poll(() => valuesOf(page)).toEqual({ address: '' });
    await press(page, 'Toggle note');
    await expect.poll(() => valuesOf(page)).toEqual({ address: '', note: '' });
  });

  test("an input inside one form's markup belongs to the other alone", async ({ show, page }) => {
    await show('Checkout');
    await field(page, 'address').fill('1 Main St');
    await press(page, 'Apply');
    await expect.poll(() => errorsOf(page, 'coupon')).toEqual({ code: REQUIRED });
    expect(await descriptionOf(field(page, 'code'))).toEqual([REQUIRED]);
    await page.keyboard.type('HALF');
    await page.keyboard.press('Enter');
    await expect.poll(() => recorded(page)).toEqual([{ coupon: { code: 'HALF' } }]);
    expect(await valuesOf(page)).toEqual({ address: '1 Main St', note: '' });
    expect(await errorsOf(page)).toEqual({});
    expect(await stateOf(page)).toMatchObject({ submitCount: 0 });
  });

  test('a field changes hands when the attribute does', async ({ show, page }) => {
    await show('Checkout');
    await field(page, 'code').fill('HALF');
    await field(page, 'code').evaluate((input) => input.removeAttribute('form'));
    await expect.poll(() => valuesOf(page)).toEqual({ address: '', code: 'HALF', note: '' });
    expect(await valuesOf(page, 'coupon')).toEqual({});
  });
});

test.for([
  ['config.onSubmit', true],
  ['method="dialog"', false],
])(
  "a dialog's form with %s leaves the form around it in React alone",
  async ([, hasHandler], { show, page }) => {
    await show('Invoice', { hasHandler });
    await field(page, 'name').fill('March');
    const before = await stateOf(page);
    await press(page, 'New contact');
    await press(page, 'Add');
    await expect.poll(() => errorsOf(page, 'dialog')).toEqual({ name: REQUIRED });
    await page.keyboard.type('Ada');
    await page.keyboard.press('Enter');
    await expect.poll(() => recorded(page)).toEqual([{ dialog: { name: 'Ada' } }]);
    await expect.poll(() => valuesOf(page, 'dialog')).toEqual({ name: '' });
    expect(await page.locator('dialog').isVisible()).toBe(hasHandler);
    expect(await stateOf(page)).toEqual(before);
  },
);

test.for([
  ['a shadow root', { place: 'shadow', ownRoot: true }],
  ['an iframe', { place: 'iframe', ownRoot: true }],
  ['a portal into an iframe', { place: 'iframe' }],
  ['a portal into a shadow root', { place: 'shadow' }],
])('a form in %s is validated, focused, submitted and reset', async ([, props], { show, page }) => {
  await show('Embedded', props);
  const scope = props.place === 'iframe' ? page.frameLocator('iframe') : page;
  const name = field(scope, 'name');
  await press(scope, 'Send');
  await expect.poll(() => hasFocus(name)).toBe(true);
  expect(await name.getAttribute('aria-invalid')).toBe('true');
  expect(await descriptionOf(name)).toEqual([REQUIRED]);
  await page.keyboard.type('Ada');
  await expect.poll(() => valuesOf(page)).toEqual({ name: 'Ada' });
  expect(await errorsOf(page)).toEqual({});

  await press(scope, 'Add city');
  await press(scope, 'Send');
  await expect.poll(() => errorsOf(page)).toEqual({ city: REQUIRED });
  await page.keyboard.type('Rome');
  await page.keyboard.press('Enter');
  await expect.poll(() => recorded(page)).toEqual([{ name: 'Ada', city: 'Rome' }]);
  await expect.poll(() => name.inputValue()).toBe('');
});

describe('a form-associated custom element', () => {
  test.for([
    ['with the properties and events of an input', 'full-rating', REQUIRED],
    ['with nothing but its internals', 'bare-rating', 'This value is not valid'],
    ['that is defined after the form is attached', 'late-rating', REQUIRED],
  ])('%s is a field', async ([, tag, message], { show, page }) => {
    await show('Review', { tag });
    if (tag === 'late-rating') await page.evaluate('void defineLateRating()');
    const rating = field(page, 'stars');
    await press(page, 'Send');
    await expect.poll(() => errorsOf(page)).toEqual({ stars: message });
    expect(await hasFocus(rating)).toBe(true);
    expect(await rating.getAttribute('aria-invalid')).toBe('true');
    expect(await descriptionOf(rating)).toEqual([message]);

    await press(page, '2 stars');
    await expect.poll(() => valuesOf(page)).toEqual({ stars: '2' });
    expect(await errorsOf(page)).toEqual({});
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ stars: '2' }]);
    await settle(page);
    expect(await stateOf(page)).toMatchObject({ values: { stars: '' }, isDirty: false });
    expect(await errorsOf(page)).toEqual({});
  });

  test('takes a default and a new value through its value property', async ({ show, page }) => {
    await show('Review', { tag: 'full-rating', config: { defaultValues: { stars: 1 } } });
    expect(await stateOf(page)).toMatchObject({ values: { stars: '1' }, isDirty: false });
    await callMethod(page, 'setValue', 'stars', 2);
    await press(page, 'Send');
    await expect.poll(() => recorded(page)).toEqual([{ stars: '2' }]);
    await settle(page);
    expect(await stateOf(page)).toMatchObject({ values: { stars: '1' }, isDirty: false });
  });
});

test.for([
  ['at once', false],
  ['after an async check', true],
])("fields named after the form's own members submit %s", async ([, isAsync], { show, page }) => {
  const names = `elements reset submit length action method id name noValidate requestSubmit
    getRootNode isConnected closest contains querySelectorAll matches`.split(/\s+/);
  const each = (text) => Object.fromEntries(names.map((name) => [name, text]));
  await show('NamedLikeMembers', { names, isAsync });
  await press(page, 'Send');
  await expect.poll(() => errorsOf(page)).toEqual(each(REQUIRED));
  expect(await focused(page)).toBe('elements');
  expect(await descriptionOf(field(page, 'length'))).toEqual([REQUIRED]);
  for (const _ of names) {
    await page.keyboard.type('x');
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expect.poll(() => recorded(page)).toEqual([each('x')]);
  await expect.poll(() => callMethod(page, 'getValues')).toEqual(each(''));
});
