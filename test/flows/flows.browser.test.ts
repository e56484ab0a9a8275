import {
  axeViolations,
  browserName,
  expect,
  hydrate,
  recorded,
  settle,
  test,
} from '../browser/rig';

const PAGE = './flows.page.tsx';

const click = (page, name) => page.getByRole('button', { name, exact: true }).click();
const field = (page, name) => page.locator(`[name="${name}"]`);
const expectText = (page, selector) => expect.poll(() => page.locator(selector).textContent());
const expectFocus = (page) =>
  expect.poll(() =>
    page.evaluate(
      () => document.activeElement.getAttribute('name') ?? document.activeElement.textContent,
    ),
  );
const stored = (page, key) => page.evaluate((at) => JSON.parse(localStorage.getItem(at)), key);

async function type(page, name, text) {
  await field(page, name).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

/** Accepts each question that the browser asks, and lists their kinds. */
function acceptDialogs(page) {
  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    dialog.accept();
  });
  return asked;
}

async function reload(page) {
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate(() => void setTimeout(() => location.reload())),
  ]);
  await hydrate(page);
}

test("the checkout survives a reload and a server's error, and each step is accessible", async ({
  open,
  page,
}) => {
  const asked = acceptDialogs(page);
  await open(PAGE, 'CheckoutForm', { strict: true });
  await click(page, 'Next');
  await expectFocus(page).toBe('name');
  expect(await axeViolations(page, 'form')).toEqual([]);
  await click(page, 'Email: Enter a valid email');
  await page.keyboard.type('blocked@example.com');
  await type(page, 'name', 'Ada\n');
  await expectFocus(page).toBe('Step 2 of 3: Delivery');

  await type(page, 'items.0.title', 'Gone');
  for (const [index, title] of ['Emma', 'Kim', 'Ulysses'].entries()) {
    await click(page, 'Add a book');
    await type(page, `items.${index + 1}.title`, title);
  }
  await click(page, 'Remove title 1');
  await type(page, 'items.2.copies', '3');
  await field(page, 'billsElsewhere').check();
  await type(page, 'billing.street', 'Bank 2');
  await type(page, 'address.street', 'Quay 1');

  await reload(page);
  expect(asked).toEqual(['beforeunload']);
  await expectText(page, '[role=status]').toBe('Your draft is back.');
  expect(await field(page, 'name').inputValue()).toBe('Ada');
  await click(page, 'Next');
  await expectFocus(page).toBe('Step 2 of 3: Delivery');
  await click(page, 'Next');
  await expectFocus(page).toBe('address.city');
  expect(await page.locator('.problems li').allTextContents()).toEqual([
    'City: Enter a city',
    'Billing city: Enter a city',
  ]);
  expect(await axeViolations(page, 'form')).toEqual([]);
  await page.keyboard.type('Leith');
  await type(page, 'billing.city', 'Perth\n');

  await expectFocus(page).toBe('Step 3 of 3: Review');
  const review = ['1 × Emma, 1 × Kim, 3 × Ulysses', 'Ada, Quay 1, Leith', 'Bank 2, Perth'];
  expect(await page.locator('dd').allTextContents()).toEqual(review);
  expect(await axeViolations(page, 'form')).toEqual([]);
  await field(page, 'terms').check();
  await click(page, 'Order');
  await expectFocus(page).toBe('email');
  await expectText(page, '.problems').toBe('Email: We cannot send to this address');

  await type(page, 'email', 'ada@example.com\n');
  await field(page, 'billsElsewhere').uncheck();
  await click(page, 'Next');
  await expectFocus(page).toBe('Step 3 of 3: Review');
  expect(await page.locator('dd').allTextContents()).toEqual(review.with(2, 'The same address'));
  await click(page, 'Order');
  await expectText(page, '[role=status]').toBe('Your order is on its way.');
  await expectFocus(page).toBe('Step 1 of 3: Contact');
  await reload(page);
  expect([asked.length, await stored(page, 'checkout')]).toEqual([1, null]);
});

test.for([0, 20])(
  'a double click moves one step and never submits, with a rule that takes %i ms',
  async (delay, { open, page }) => {
    await open(PAGE, 'Buttons', { props: { delay } });
    for (const [name, step] of [
      ['On', 'two'],
      ['On', 'three'],
      ['Back', 'two'],
    ]) {
      // Firefox's driver cannot make a double click: it sends two single ones.
      const clickCount = browserName === 'firefox' ? 1 : 2;
      await page.getByRole('button', { name }).click({ clickCount, delay: 30 });
      await settle(page);
      await expectText(page, 'output').toBe(step);
    }
    await click(page, 'On');
    await settle(page);
    expect([await page.locator('output').textContent(), await recorded(page)]).toEqual([
      'three',
      [],
    ]);
    await click(page, 'On');
    await expect.poll(() => recorded(page)).toEqual([{ a: '', b: '', c: '' }]);
  },
);

test('with an action, a held Enter moves one step, and the draft lasts until a success', async ({
  open,
  page,
}) => {
  await open(PAGE, 'ByAction');
  await type(page, 'a', 'taken');
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await expectFocus(page).toBe('b');
  await page.keyboard.type('B\n');
  await expectText(page, 'output').toBe('three');
  await click(page, 'On');
  await expectFocus(page).toBe('a');
  expect((await stored(page, 'k')).fields).toEqual({ a: 'taken', b: 'B' });

  await type(page, 'a', 'free\n');
  await click(page, 'On');
  await click(page, 'On');
  await expect.poll(() => stored(page, 'k')).toBe(null);
  await expectText(page, 'output').toBe('one');
  expect(await recorded(page)).toEqual([
    { a: 'taken', b: 'B' },
    { a: 'free', b: 'B' },
  ]);
});

test('a native post asks nothing, and removes the draft', async ({ open, page, server }) => {
  const asked = acceptDialogs(page);
  await open(PAGE, 'NativePost', { props: { action: '/post' } });
  await type(page, 'a', 'typed');
  await expect.poll(() => stored(page, 'k')).not.toBe(null);
  await page.keyboard.press('Enter');
  await page.waitForURL('**/post');
  expect([asked, server.posts.length, await stored(page, 'k')]).toEqual([[], 1, null]);
});

test('of two tabs on one key, the one that was edited last keeps the draft', async ({
  open,
  page,
}) => {
  acceptDialogs(page);
  await open(PAGE, 'NativePost');
  await type(page, 'a', 'first');
  await expect.poll(async () => (await stored(page, 'k'))?.fields).toEqual({ a: 'first' });
  const other = await page.context().newPage();
  await other.goto(page.url());
  await hydrate(other);
  await expect.poll(() => field(other, 'a').inputValue()).toBe('first');
  await type(other, 'a', 'second');
  await expect.poll(async () => (await stored(page, 'k')).fields).toEqual({ a: 'second' });
  expect(await field(page, 'a').inputValue()).toBe('first');
  await reload(page);
  await expect.poll(() => field(page, 'a').inputValue()).toBe('second');
});

test('the note keeps its caret and its text through a slow save and a failure', async ({
  open,
  page,
}) => {
  await open(PAGE, 'NoteForm', { strict: true });
  await page.getByLabel('The server is down').check();
  await type(page, 'text', 'Mk');
  await page.keyboard.press('ArrowLeft');
  await expectText(page, '[role=status]').toBe('Not saved');
  await expectText(page, '[role=alert]').toBe('Could not save the text');
  await page.getByLabel('The server is down').evaluate((box) => box.click());
  await page.keyboard.type('i');
  await expectText(page, '[role=status]').toBe('Saving…');
  await page.keyboard.type('l');
  await expectText(page, '[role=status]').toBe('Saved');
  await page.keyboard.type('-');
  expect(await field(page, 'text').inputValue()).toBe('Mil-k');
  await expectText(page, '[role=alert]').toBe('');
});

test('autosave saves when the page is reloaded', async ({ open, page }) => {
  await open(PAGE, 'SavedOnLeaving');
  await type(page, 'a', 'typed');
  await reload(page);
  expect(await stored(page, 'saved')).toEqual({ a: 'typed' });
});

test('an async resolver that waits for nothing lets the page go, saved', async ({ open, page }) => {
  const asked = acceptDialogs(page);
  await open(PAGE, 'SavedOnLeaving', { props: { delay: 0 } });
  await type(page, 'a', 'typed');
  await page.reload();
  expect([asked, await stored(page, 'saved')]).toEqual([[], { a: 'typed' }]);
});

test('a slow one has the browser ask, and saves for one who stays', async ({ open, page }) => {
  await open(PAGE, 'SavedOnLeaving', { props: { delay: 300 } });
  await type(page, 'a', 'typed');
  const question = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await question).dismiss();
  await expect.poll(() => stored(page, 'saved')).toEqual({ a: 'typed' });
});
