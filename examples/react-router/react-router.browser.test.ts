import { afterAll, beforeAll, describe } from 'vitest';
import { axeViolations, expect, settle, test } from '../../test/browser/rig';
import { type App, holdPosts, startApp } from '../../test/browser/start-app';

let app: App;
beforeAll(async () => {
  const serve = 'node_modules/@react-router/serve/bin.js';
  app = await startApp(import.meta.dirname, [serve, 'build/server/index.js']);
});
afterAll(() => app?.stop());

const typed = { title: 'pottery', summary: 'Two lines,\n<b>as typed', seats: ' 12', online: true };
const blank = { title: '', summary: '', seats: '', online: false };
const taken = { title: 'That title is taken.' };
const unfinished = {
  summary: 'Write at least 10 characters to publish.',
  seats: 'Enter a whole number.',
};

const field = (page, name) => page.locator(`[name=${name}]`);

async function fillIn(page, { online, ...texts }) {
  for (const [name, text] of Object.entries(texts)) {
    await field(page, name).clear();
    await page.keyboard.type(text);
  }
  if (online !== undefined) await field(page, 'online').setChecked(online);
}

function controls(page) {
  return page.$$eval('label [name]', (inputs) =>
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

async function stored(page, title) {
  return JSON.parse(await page.locator('pre', { hasText: title }).textContent());
}

const click = (page, name) => page.getByRole('button', { name }).click();

async function hydrated(page) {
  await page.goto(app.url);
  await page.locator('form[novalidate]').waitFor();
}

describe.each([
  { mode: 'with', javaScriptEnabled: true, visit: hydrated, press: click },
  {
    mode: 'without',
    javaScriptEnabled: false,
    visit: (page) => page.goto(app.url),
    press: (page, name) => Promise.all([page.waitForEvent('load'), click(page, name)]),
  },
])('$mode JavaScript', ({ mode, javaScriptEnabled, visit, press }) => {
  test.override({ contextOptions: { javaScriptEnabled } });

  test('a title alone cannot be published, but can be saved as a draft', async ({ page }) => {
    const title = `Weaving ${mode} a loom`;
    await visit(page);
    await fillIn(page, { title });
    await press(page, 'Publish');
    await expect.poll(() => errors(page)).toEqual(unfinished);
    expect(await controls(page)).toEqual({ ...blank, title });

    await press(page, 'Save draft');
    expect(await stored(page, title)).toEqual({
      intent: 'draft',
      title,
      summary: '',
      online: false,
    });
    await expect.poll(() => controls(page)).toEqual(blank);
    expect(await errors(page)).toEqual({});
  });

  test('a taken title shows on its field and keeps the input, and a free one is then published', async ({
    page,
  }) => {
    const title = `Carving ${mode} a knife`;
    await visit(page);
    await fillIn(page, typed);
    await press(page, 'Publish');
    await expect.poll(() => errors(page)).toEqual(taken);
    expect(await controls(page)).toEqual(typed);

    await fillIn(page, { title });
    await press(page, 'Publish');
    expect(await stored(page, title)).toEqual({ ...typed, intent: 'publish', title, seats: 12 });
    await expect.poll(() => controls(page)).toEqual(blank);
    expect(await errors(page)).toEqual({});
  });
});

describe('once hydrated', () => {
  test('invalid input is refused in the browser for either intent, and nothing is sent', async ({
    page,
  }) => {
    const posts = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await hydrated(page);
    await fillIn(page, { ...typed, seats: '0' });
    await click(page, 'Publish');
    await click(page, 'Save draft');
    await settle(page);
    expect(await errors(page)).toEqual({ seats: 'Offer at least 1.' });
    expect(posts).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
  });

  test.for([
    { button: 'Publish', pending: ['Publishing…', 'Save draft'] },
    { button: 'Save draft', pending: ['Publish', 'Saving…'] },
  ])(
    '$button shows that it is pending, then focuses the field that the server refused',
    async ({ button, pending }, { page }) => {
      await hydrated(page);
      const release = await holdPosts(page);
      await fillIn(page, typed);
      await click(page, button);
      await expect.poll(() => page.locator('button:disabled').allTextContents()).toEqual(pending);
      release();
      expect(await page.locator('[aria-invalid=true]:focus').getAttribute('name')).toBe('title');
      await expect.poll(() => page.locator('button:disabled').count()).toBe(0);
    },
  );

  test('a link asks before it leaves unsaved edits, and not once they are saved', async ({
    page,
  }) => {
    const follow = (name) => page.getByRole('link', { name }).click();
    await hydrated(page);
    await fillIn(page, { title: 'Felting' });
    await follow('rooms');
    await page.getByRole('dialog').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await click(page, 'Stay');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await controls(page)).toEqual({ ...blank, title: 'Felting' });
    await follow('rooms');
    await click(page, 'Leave');
    await follow('Plan a workshop');

    await fillIn(page, { title: 'Felting' });
    await click(page, 'Save draft');
    await stored(page, 'Felting');
    await expect.poll(() => controls(page)).toEqual(blank);
    await follow('rooms');
    await page.getByRole('heading', { name: 'Rooms' }).waitFor();
  });

  test('text typed while a submit is pending outlasts the reset', async ({ page }) => {
    await hydrated(page);
    const release = await holdPosts(page);
    await fillIn(page, { ...typed, title: 'Etching' });
    await click(page, 'Publish');
    await fillIn(page, { title: 'Glazing' });
    release();
    expect(await stored(page, 'Etching')).toMatchObject({ intent: 'publish' });
    await expect.poll(() => controls(page)).toEqual({ ...blank, title: 'Glazing' });
  });
});
