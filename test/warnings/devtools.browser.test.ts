import { axeViolations, expect, recorded, test } from '../browser/rig';

const PANEL = '[data-rapid-form-devtools]';
const names = (page) => page.locator(`${PANEL} tbody th`).allTextContents();

test('the panel works by keyboard, submits nothing, and passes axe in both themes', async ({
  open,
  page,
}) => {
  await open('./devtools.page.tsx', 'Account', { strict: true });
  await page.getByLabel('Email').pressSequentially('ada@');
  await page.getByLabel('Password').pressSequentially('analytical');
  await page.keyboard.press('Enter');
  await page.getByText('email – schema: Enter an email address').waitFor();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await axeViolations(page, PANEL)).toEqual([]);
  }

  await page.keyboard.type('example.com');
  await page.getByRole('button', { name: 'Save' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => names(page)).toEqual([]);
  await page.keyboard.press('Space');
  await expect.poll(() => names(page)).toEqual(['email', 'password', 'seats', 'id']);
  await page.getByRole('button', { name: 'Fields' }).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.type('dirty\n');
  await expect.poll(() => names(page)).toEqual(['email', 'password']);
  expect(await recorded(page)).toEqual([]);
});

test('it can be used while its form is in a modal dialog', async ({ open, page }) => {
  await open('./devtools.page.tsx', 'InDialog');
  await page.getByLabel('Filter fields').click();
  await page.keyboard.type('sea');
  await expect.poll(() => names(page)).toEqual(['seats']);
});

test('of 1,000 fields it renders a page, and finds the invalid one', async ({ open, page }) => {
  await open('./devtools.page.tsx', 'Large');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('26–50 of 1000').waitFor();
  expect(await names(page)).toHaveLength(25);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await page.getByLabel('Filter fields').click();
  await page.keyboard.type('invalid');
  await expect.poll(() => names(page)).toEqual(['cell900']);
});
