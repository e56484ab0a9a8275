import { fileURLToPath } from 'node:url';
import { build, createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, vi } from 'vitest';
import { axeViolations, expect, test } from '../../test/browser/rig';
import { MISTAKE, makeMistake, tracesIn } from '../../test/warnings/traces';

// The same server that `npm run demo` starts.
let demo: ViteDevServer;
beforeAll(async () => {
  const root = fileURLToPath(new URL('.', import.meta.url));
  demo = await createServer({ root, server: { host: '127.0.0.1', port: 0, watch: null } });
  await demo.listen();
});
afterAll(() => demo.close());

test.beforeEach(async ({ page }) => {
  await page.goto(demo.resolvedUrls.local[0]);
  await page.getByLabel('Username').waitFor();
});

const field = (page, label) => page.getByLabel(label, { exact: true });
const button = (page, name) => page.getByRole('button', { name });
const shownErrors = (page) => page.locator('.error').allTextContents();

async function type(page, texts) {
  for (const [label, text] of Object.entries(texts)) {
    await field(page, label).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
  }
}

const validTexts = {
  Username: 'ada',
  Email: 'ada@example.com',
  Password: 'analytical',
  'Confirm password': 'analytical',
  Projects: '3',
};

test('only a field that was left shows its error, and fixing it takes the error away', async ({
  page,
}) => {
  await type(page, { Email: 'ada@' });
  expect(await shownErrors(page)).toEqual([]);

  await page.getByRole('heading', { level: 1 }).click();
  await expect.poll(() => shownErrors(page)).toEqual(['Enter a valid email address']);

  await type(page, { Email: 'ada@example.com' });
  await expect.poll(() => shownErrors(page)).toEqual([]);
});

test('a taken username and differing passwords hold the sign-up back', async ({ page }) => {
  await type(page, { ...validTexts, Username: 'admin', 'Confirm password': 'different' });
  await page.getByLabel('I accept').check();
  await button(page, 'Create account').click();

  await expect
    .poll(() => shownErrors(page))
    .toEqual(['That username is taken', 'The passwords differ']);
  expect(await page.locator('pre').count()).toBe(0);
  expect(await field(page, 'Password').inputValue()).toBe('analytical');
});

test("a teammate's error follows the row when the one above is removed", async ({ page }) => {
  await button(page, 'Add a teammate').click();
  await button(page, 'Add a teammate').click();
  await type(page, { 'Teammate 1': 'grace@example.com', 'Teammate 2': 'alan' });
  await button(page, 'Remove teammate 1').click();

  await expect.poll(() => field(page, 'Teammate 1').inputValue()).toBe('alan');
  await expect
    .poll(() => shownErrors(page))
    .toEqual(['Enter an email address, or remove this row']);
  expect(await field(page, 'Teammate 1').getAttribute('aria-invalid')).toBe('true');
});

test('a valid form shows a pending state, then its typed data, and is emptied', async ({
  page,
}) => {
  await button(page, 'Add a teammate').click();
  await type(page, { ...validTexts, 'Teammate 1': 'grace@example.com' });
  await page.getByLabel('I accept').check();
  await Promise.all([
    page.waitForFunction(() => document.body.textContent.includes('Creating your account…')),
    button(page, 'Create account').click(),
  ]);

  expect(JSON.parse(await page.locator('pre').textContent())).toEqual({
    username: 'ada',
    email: 'ada@example.com',
    plan: 'free',
    projects: 3,
    teammates: [{ email: 'grace@example.com' }],
    terms: true,
  });
  await expect.poll(() => field(page, 'Username').inputValue()).toBe('');
  expect(await shownErrors(page)).toEqual([]);
});

for (const colorScheme of ['light', 'dark']) {
  test(`with every error showing on a ${colorScheme} phone, axe-core finds nothing`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 640 });
    await button(page, 'Add a teammate').click();
    await type(page, { Projects: '51' });
    await button(page, 'Create account').click();

    await expect.poll(() => page.locator('[aria-invalid=true]').count()).toBe(7);
    expect(await shownErrors(page)).toHaveLength(7);
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('username');
    const description = await field(page, 'Email').getAttribute('aria-describedby');
    expect(await page.locator(`[id="${description}"]`).textContent()).toBe(
      'Enter a valid email address',
    );
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

test("Vite's development mode warns of a mistake, and its build has none of the warnings", async ({
  page,
  expectProblem,
  onTestFinished,
}) => {
  expectProblem(MISTAKE);
  await page.evaluate(makeMistake);

  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { output } = await build({
    root: demo.config.root,
    logLevel: 'error',
    build: { write: false },
  });
  const code = output.map((file) => file.code).join('\n');
  expect(code).toContain('data-error-for');
  expect(tracesIn(code)).toEqual([]);
});
