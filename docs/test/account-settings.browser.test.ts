import { readFileSync } from 'node:fs';
import {
  click,
  demo,
  docs,
  expect,
  expectAccessible,
  expectErrors,
  expectFocus,
  expectPane,
  expectText,
  field,
  test,
  type,
} from './site';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const picture = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from(PIXEL, 'base64') };

const openTab = (page, name) => demo(page).getByRole('tab', { name }).click();

/** What the widgets of both tabs show. */
async function shown(page) {
  await openTab(page, 'Profile');
  const profile = [
    await field(page, 'Name').inputValue(),
    await demo(page).getByAltText('Your avatar').count(),
    await field(page, 'Birthday').textContent(),
    (await demo(page).locator('.tags button').allTextContents()).join(' '),
  ];
  await openTab(page, 'Preferences');
  return [
    ...profile,
    await field(page, 'Language').textContent(),
    await field(page, 'Time zone').textContent(),
    await field(page, 'Weekly digest').isChecked(),
  ];
}

async function editEverything(page) {
  await type(field(page, 'Name'), 'Ada King');
  await field(page, 'Picture').setInputFiles(picture);
  await field(page, 'Birthday').click();
  await page.getByRole('button', { name: /December 24th/ }).click();
  await click(page, 'Remove Poetry');
  await field(page, 'Skills').pressSequentially('Engines\nMusic');
  await openTab(page, 'Preferences');
  await field(page, 'Language').click();
  await page.getByRole('option', { name: 'Deutsch' }).click();
  await field(page, 'Time zone').click();
  await page.getByPlaceholder('Search…').pressSequentially('berlin');
  await page.keyboard.press('Enter');
  await field(page, 'Weekly digest').click();
}

const AT_FIRST = [
  'Ada Lovelace',
  0,
  '10 December 1990',
  'Maths × Poetry ×',
  'English',
  'Europe/London',
  true,
];
const EDITED = [
  'Ada King',
  1,
  '24 December 1990',
  'Maths × Engines × Music ×',
  'Deutsch',
  'Europe/Berlin',
  false,
];

test.beforeEach(async ({ visit }) => {
  await visit('/examples/account-settings/');
});

test('every widget shows the record, and a save from either tab sends what changed', async ({
  page,
}) => {
  expect(await shown(page)).toEqual(AT_FIRST);
  await expectText(page, 'status').toBe('Up to date');
  await openTab(page, 'Profile');
  await editEverything(page);
  await expectAccessible(page);
  await click(page, 'Save');
  await demo(page)
    .getByText('sent: avatar, birthday, digest, language, name, skills, timeZone')
    .waitFor();
  await expectPane(page, 'Submitted data').toEqual([
    'id: "u1"',
    'name: "Ada King"',
    `avatar: File(me.png, ${picture.buffer.length} bytes)`,
    expect.stringMatching(/^birthday: Date\(1990-12-2[34]/),
    'skills: ["Maths","Engines","Music"]',
    'language: "Deutsch"',
    'timeZone: "Europe/Berlin"',
    'digest: false',
  ]);
  await expectText(page, 'status').toBe('Up to date');
  expect(await shown(page)).toEqual(EDITED);

  await field(page, 'Weekly digest').click();
  await click(page, 'Save');
  await demo(page).getByText('Last save sent: digest', { exact: true }).waitFor();
});

test('discarding returns both tabs to the record', async ({ page }) => {
  await editEverything(page);
  await expectText(page, 'status').toBe('Unsaved changes');
  await click(page, 'Discard edits');
  expect(await shown(page)).toEqual(AT_FIRST);
  await expectText(page, 'status').toBe('Up to date');
});

test('errors on the closed tab stop the save, open the tab and take the focus', async ({
  page,
}) => {
  await type(field(page, 'Name'), '');
  await field(page, 'Picture').setInputFiles({
    ...picture,
    name: 'cv.txt',
    mimeType: 'text/plain',
  });
  await field(page, 'Skills').pressSequentially('a\nb\nc\n');
  await openTab(page, 'Preferences');
  await click(page, 'Save');
  await expectErrors(page, {
    name: 'Enter your name',
    avatar: 'Choose an image',
    skills: 'Keep to four skills',
  });
  await expectFocus(page).toBe('name');
  expect(await field(page, 'Skills').getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);
  await expectPane(page, 'Submitted data').toEqual([]);
});

test('the guide shows the form components that the example runs', () => {
  const source = readFileSync(`${docs}examples/account-settings/form.tsx`, 'utf8');
  expect(readFileSync(`${docs}shadcn.md`, 'utf8')).toContain(source);
});
