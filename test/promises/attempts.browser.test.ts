import { browserName, expect, recorded, settle, test } from '../browser/rig';
import {
  answer,
  button,
  controls,
  errors,
  expectRequests,
  field,
  PATHS,
  press,
  requests,
  retype,
  SUCCESS,
} from './drive';

const fixture = './attempts.page.tsx';
const titles = (...texts) => texts.map((title) => ({ title }));

test.for([...PATHS, 'handler that does not await'])(
  'a double click or a held Enter key sends what was typed, once: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Title', { props: { path, title: 'old' } });
    await retype(page, 'title', 'new');
    // Firefox's driver cannot make a double click: it sends two single ones.
    await button(page, 'Save').click({ clickCount: browserName === 'firefox' ? 1 : 2, delay: 20 });
    await answer(page, SUCCESS);
    await expectRequests(page, server, titles('new'));

    await retype(page, 'title', 'held');
    for (let repeat = 0; repeat < 3; repeat++) {
      await page.keyboard.down('Enter');
      await answer(page, SUCCESS);
    }
    await page.keyboard.up('Enter');
    await expectRequests(page, server, titles('new', 'held'));

    await retype(page, 'title', 'next');
    await page.keyboard.press('Enter');
    await expectRequests(page, server, titles('new', 'held', 'next'));
  },
);

// Firefox's driver counts no clicks, so the page could not know the second for one.
test.skipIf(browserName === 'firefox').for(['handler', 'action with a result', 'native post'])(
  'the second click of a double click raises no error on the form that the first one cleared: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Title', { props: { path, isChecked: true } });
    await retype(page, 'title', 'new');
    await button(page, 'Save').click();
    await expectRequests(page, server, titles('new'));
    await answer(page, SUCCESS);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await expectRequests(page, server, titles('new'));
    expect([await controls(page), await errors(page)]).toEqual([{ title: '' }, {}]);
  },
);

test('a form that nobody edits can be submitted again and again', async ({
  open,
  page,
  server,
}) => {
  await open(fixture, 'Title', { props: { path: 'handler that does not await', title: 'same' } });
  await press(page, 'Save');
  await press(page, 'Save');
  await field(page, 'title').press('Enter');
  await expectRequests(page, server, titles('same', 'same', 'same'));
});

test.for(['action', 'action with a result'])(
  'while an action is pending, only a submit with a new edit goes: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Title', { props: { path, title: 'old' } });
    await retype(page, 'title', 'one');
    await press(page, 'Save');
    await press(page, 'Save');
    await field(page, 'title').press('Enter');
    await retype(page, 'title', 'two');
    await press(page, 'Save');
    for (let turn = 0; turn < 3; turn++) await answer(page, SUCCESS);
    await expectRequests(page, server, titles('one', 'two'));
  },
);

test('Cancel closes its dialog, and saves nothing', async ({ open, page }) => {
  await open(fixture, 'Dialog');
  await press(page, 'Open');
  await retype(page, 'email', 'junk');
  await press(page, 'Cancel');
  await expect.poll(() => recorded(page)).toEqual([{ closed: 'cancel' }]);
  expect(await page.locator('dialog').isVisible()).toBe(false);
});

test("a button's own action runs in place of the handler, if the form is valid or need not be", async ({
  open,
  page,
  server,
}) => {
  await open(fixture, 'Dialog');
  await press(page, 'Open');
  await retype(page, 'email', 'junk');
  await press(page, 'Archive');
  await press(page, 'Delete');
  await expectRequests(page, server, ['deleted']);

  await retype(page, 'email', 'a@b.co');
  await press(page, 'Archive');
  await expectRequests(page, server, ['deleted', { archived: 'a@b.co' }]);
  await retype(page, 'email', 'c@d.co');
  await press(page, 'Save');
  await expect
    .poll(async () => (await recorded(page)).slice(2))
    .toEqual([{ saved: { email: 'c@d.co' } }]);
});

test.for(['handler', 'own onSubmit', 'action with a result', 'native post'])(
  'code can submit from an effect or a click, and nothing is logged: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'FromCode', { props: { path }, strict: true });
    const sent = [];
    for (const way of [
      'requestSubmit in an effect',
      'submit in an effect',
      'submit in a layout effect',
      'submit in a click',
    ]) {
      sent.push(`n${sent.length}`);
      await retype(page, 'title', sent.at(-1));
      await press(page, way);
      await expect.poll(() => requests(page, server), { message: way }).toEqual(titles(...sent));
      await answer(page, SUCCESS);
    }
    await press(page, 'submit in a click');
    await expectRequests(page, server, titles(...sent));
  },
);

test('submit() inside the handler of a real click waits its turn', async ({ open, page }) => {
  await open(fixture, 'Again');
  await retype(page, 'title', 'first');
  await press(page, 'Save');
  await expect
    .poll(() => recorded(page))
    .toEqual(['start first', 'end first', 'start second', 'end second', true]);
});

test("submit() in a controlled select's onChange sends the new choice", async ({ open, page }) => {
  await open(fixture, 'SubmitOnChange');
  await field(page, 'size').press('ArrowDown');
  await expect.poll(() => recorded(page)).toEqual([{ size: 'm' }]);
  await settle(page);
  expect(await controls(page)).toEqual({ size: 'm' });
});
