import { afterAll, beforeAll, describe } from 'vitest';
import { axeViolations, expect, settle, test } from '../../test/browser/rig';
import { type App, holdPosts, startApp } from '../../test/browser/start-app';

let app: App;
beforeAll(async () => {
  const next = 'node_modules/next/dist/bin/next';
  app = await startApp(import.meta.dirname, [next, 'start', '--hostname', '127.0.0.1']);
});
afterAll(() => app?.stop());

const typed = { username: 'Ada', password: 'correct horse', seats: ' 12', newsletter: true };
const blank = { username: '', password: '', seats: '', newsletter: false };
const invalid = { username: '"><b>', password: 'short', seats: '12 or so', newsletter: true };
const refusals = {
  username: 'Use 3 to 20 letters, digits or underscores.',
  password: 'Use at least 8 characters.',
  seats: expect.stringContaining('number'),
};
const taken = { username: 'That username is taken.' };

const field = (page, name) => page.locator(`[name=${name}]`);
const submit = (page) => page.getByRole('button', { name: 'Sign up' }).click();

async function fillIn(page, { newsletter, ...texts }) {
  for (const [name, text] of Object.entries(texts)) {
    await field(page, name).clear();
    await page.keyboard.type(text);
  }
  if (newsletter !== undefined) await field(page, 'newsletter').setChecked(newsletter);
}

function controls(page) {
  return page.$$eval('label input', (inputs) =>
    Object.fromEntries(
      inputs.map(({ name, type, value, checked }) => [name, type === 'checkbox' ? checked : value]),
    ),
  );
}

function errors(page) {
  return page.$$eval('[data-error-for]:not(:empty)', (messages) =>
    Object.fromEntries(messages.map(({ dataset, textContent }) => [dataset.errorFor, textContent])),
  );
}

async function created(page) {
  const text = await page.locator('output', { hasText: 'Created' }).textContent();
  return JSON.parse(text.replace('Created', ''));
}

describe('with JavaScript', () => {
  async function visit(page) {
    await page.goto(app.url);
    await page.locator('form[novalidate]').waitFor();
  }

  test('invalid input is refused in the browser, and nothing is sent', async ({ page }) => {
    const posts = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await visit(page);
    await fillIn(page, { username: invalid.username });
    await expect.poll(() => errors(page)).toEqual({ username: refusals.username });
    await fillIn(page, invalid);
    await submit(page);
    await settle(page);
    expect(await errors(page)).toEqual(refusals);
    expect(await controls(page)).toEqual(invalid);
    expect(posts).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('a taken name shows on its field and keeps the input, and a free one then goes through', async ({
    page,
  }) => {
    await visit(page);
    const release = await holdPosts(page);
    await fillIn(page, typed);
    await submit(page);
    await page.getByRole('button', { name: 'Signing up…', disabled: true }).waitFor();
    release();
    await expect.poll(() => errors(page)).toEqual(taken);
    await settle(page);
    expect(await controls(page)).toEqual(typed);
    expect(await page.locator('[aria-invalid=true]:focus').getAttribute('name')).toBe('username');

    await page.keyboard.press('End');
    await page.keyboard.type('_l');
    await expect.poll(() => errors(page)).toEqual({});
    await page.keyboard.press('Enter');
    expect(await created(page)).toEqual({ username: 'Ada_l', seats: 12, newsletter: true });
    await expect.poll(() => controls(page)).toEqual(blank);
    expect(await errors(page)).toEqual({});
  });

  test('text typed while the action is pending outlasts the reset', async ({ page }) => {
    await visit(page);
    const release = await holdPosts(page);
    await fillIn(page, { ...typed, username: 'grace', newsletter: false });
    await submit(page);
    await fillIn(page, { username: 'hedy' });
    release();
    expect(await created(page)).toEqual({ username: 'grace', seats: 12, newsletter: false });
    await expect.poll(() => controls(page)).toEqual({ ...blank, username: 'hedy' });
  });

  test('a failure posted before the scripts arrived hydrates, and a retry clears it', async ({
    page,
  }) => {
    await page.route('**/*.js*', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await page.goto(app.url);
    await fillIn(page, typed);
    await page.unrouteAll();
    await submit(page);
    await page.locator('form[novalidate] [aria-invalid=true]').waitFor();
    expect(await errors(page)).toEqual(taken);
    expect(await controls(page)).toEqual({ ...typed, password: '' });

    await fillIn(page, { username: 'radia', password: typed.password });
    await submit(page);
    expect(await created(page)).toEqual({ username: 'radia', seats: 12, newsletter: true });
    await expect.poll(() => controls(page)).toEqual(blank);
  });
});

describe('without JavaScript', () => {
  test.override({ contextOptions: { javaScriptEnabled: false } });

  async function post(page) {
    await Promise.all([page.waitForEvent('load'), submit(page)]);
  }

  test('the server refuses invalid input, and refills all but the password', async ({ page }) => {
    await page.goto(app.url);
    await fillIn(page, invalid);
    await post(page);
    expect(await errors(page)).toEqual(refusals);
    expect(await controls(page)).toEqual({ ...invalid, password: '' });
  });

  test('a taken name shows on its field and keeps the input, and a free one then goes through', async ({
    page,
  }) => {
    await page.goto(app.url);
    await fillIn(page, typed);
    await post(page);
    expect(await errors(page)).toEqual(taken);
    expect(await controls(page)).toEqual({ ...typed, password: '' });
    expect(await page.content()).not.toContain(typed.password);

    await fillIn(page, { username: 'joan', password: typed.password });
    await post(page);
    expect(await created(page)).toEqual({ username: 'joan', seats: 12, newsletter: true });
    expect(await controls(page)).toEqual(blank);
    expect(await errors(page)).toEqual({});
  });
});
