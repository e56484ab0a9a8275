import { expect, hydrate, settle, test } from '../browser/rig';
import { htmlDocument } from '../browser/rig/server';
import {
  answer,
  button,
  comeBack,
  controls,
  errors,
  expectRequests,
  field,
  press,
  REQUIRED,
  retype,
  SUCCESS,
  state,
} from './drive';

const fixture = './edits.page.tsx';
const ann = { role: 'cook', name: 'Ann', isLead: 'on', shift: 'day' };
const bob = { role: 'pilot', name: 'Bob', shift: 'night' };
const crew = (...rows) =>
  Object.fromEntries(
    rows.flatMap((row, index) =>
      Object.entries(row).map(([key, value]) => [`crew.${index}.${key}`, value]),
    ),
  );

test('a row of selects that is moved by its own button takes its choice along', async ({
  open,
  page,
  server,
}) => {
  await open(fixture, 'Crew', { props: { onlySelects: true } });
  await press(page, 'Move 0');
  await press(page, 'Save');
  await expectRequests(page, server, [crew({ role: 'pilot' }, { role: 'cook' })]);
});

test('rows keep their data when the one with the focus is moved or removed', async ({
  open,
  page,
  server,
}) => {
  async function expectCrew(...rows) {
    await settle(page);
    expect(await controls(page)).toEqual(crew(...rows));
  }
  await open(fixture, 'Crew', { strict: true });
  await press(page, 'Move 0');
  await expectCrew(bob, ann);
  await button(page, 'Move 1').press('Enter');
  await expectCrew(ann, bob);
  expect((await state(page)).isDirty).toBe(false);

  await retype(page, 'crew.0.name', 'Anna');
  await page.keyboard.press('PageDown');
  await expectCrew(bob, { ...ann, name: 'Anna' });
  await press(page, 'Remove 0');
  await press(page, 'Save');
  await expectRequests(page, server, [crew({ ...ann, name: 'Anna' })]);
});

test('a value that is set by state clears its error and counts as an edit', async ({
  open,
  page,
  server,
}) => {
  await open(fixture, 'Located', { props: { path: 'handler' } });
  await press(page, 'Save');
  await expect
    .poll(() => errors(page))
    .toEqual({ city: REQUIRED, land: REQUIRED, agrees: REQUIRED });
  await press(page, 'Locate');
  await expect.poll(() => state(page)).toEqual({ errors: {}, isDirty: true });

  await press(page, 'Save');
  await expectRequests(page, server, [{ city: 'Rome', land: 'it', agrees: 'on' }]);
  await answer(page, { errors: { city: 'No delivery' } });
  expect(await errors(page)).toEqual({ city: 'No delivery' });
  await press(page, 'Move on');
  await expect.poll(() => errors(page)).toEqual({});
});

test('a value that is set by state during a save outlives the reset', async ({ open, page }) => {
  await open(fixture, 'Located', { props: { path: 'handler' } });
  await press(page, 'Locate');
  await press(page, 'Save');
  await press(page, 'Move on');
  await answer(page, SUCCESS);
  expect(await controls(page)).toMatchObject({ city: 'Milan' });
});

test('a default that the browser or a mask tidies is clean, and follows the next one', async ({
  open,
  page,
}) => {
  async function expectTidy(n) {
    await settle(page);
    expect(await controls(page)).toEqual({
      notes: `a\nb${n}`,
      native: 'c\nd',
      line: `ab${n}`,
      email: `a${n}@b.co`,
      colour: `#aabbc${n}`,
      phone: `555-123${n}`,
      fax: expect.stringMatching(`^555-?987${n}$`),
    });
    expect((await state(page)).isDirty).toBe(false);
  }
  await open(fixture, 'Tidied');
  await expectTidy(1);
  await press(page, 'Refetch');
  await expectTidy(2);
  await retype(page, 'phone', '1234');
  await expect.poll(() => state(page)).toMatchObject({ isDirty: true });
  await press(page, 'Discard');
  await expectTidy(2);
});

test('text that the browser restores on Back is read, and is dirty', async ({
  open,
  page,
  renderOnServer,
  server,
}) => {
  const props = { defaults: { user: 'guest' } };
  await open(fixture, 'Login', { props, html: await renderOnServer(fixture, 'Login', props) });
  // Chromium restores the text once the page has loaded. An open frame delays that until React runs.
  await page.addInitScript(() =>
    addEventListener('DOMContentLoaded', async () => {
      if (!window.mountScenario) return;
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.contentDocument.open();
      await window.mountScenario();
      frame.contentDocument.close();
    }),
  );
  await hydrate(page);
  await retype(page, 'user', 'ada');
  await page.goto(server.serve(htmlDocument('<h1>Elsewhere</h1>')));
  await comeBack(page);
  await expect.poll(() => field(page, 'user').inputValue()).toBe('ada');
  await expect.poll(() => state(page)).toMatchObject({ user: 'ada', isDirty: true });
});

test('fields that a script filled with no event are seen at the next click', async ({
  open,
  page,
}) => {
  await open(fixture, 'Login');
  await page.evaluate(() => {
    for (const input of document.querySelectorAll('input')) input.value = 'ada';
  });
  await page.getByRole('heading').click();
  await expect.poll(() => state(page)).toEqual({ user: 'ada', isDirty: true, isValid: true });
});

test('text typed into a controlled input before hydration stays, and reaches its state', async ({
  open,
  page,
  renderOnServer,
}) => {
  for (const defaults of [undefined, { user: 'guest', team: 'none' }]) {
    const props = { isControlled: true, defaults };
    await open(fixture, 'Login', { props, html: await renderOnServer(fixture, 'Login', props) });
    await retype(page, 'user', 'ada');
    await retype(page, 'team', 'red');
    await hydrate(page);
    await settle(page);
    expect(await controls(page)).toEqual({ user: 'ada', team: 'red' });
    expect(await state(page)).toEqual({ user: 'ada', isDirty: true, isValid: true });
    expect(await page.locator('output').textContent()).toBe('ada');
  }
});
