import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { z } from 'zod';
import { expect, recorded, settle, test } from '../browser/rig';
import {
  answer,
  controls,
  errors,
  field,
  PATHS,
  press,
  requests,
  retype,
  SUCCESS,
  state,
} from '../promises/drive';

const fixture = './sending.page.tsx';

/** What a server with this schema makes of each request so far. */
async function parsed(page, server, schema) {
  const all = await requests(page, server);
  const answers = await Promise.all(all.map((one) => parseSubmission(one, zodResolver(schema))));
  return answers.map((one) => one.data ?? one);
}

const account = z.strictObject({
  id: z.string(),
  name: z.string(),
  bio: z.string(),
  plan: z.string(),
  isAdmin: z.boolean(),
  news: z.boolean(),
  days: z.array(z.string()),
  owner: z.object({ id: z.number() }),
});

test.for(PATHS)(
  'a closed tab, a disabled field and a name with no control are judged and sent: %s',
  async (path, { open, page, server }) => {
    const sent = [];
    for (const source of ['defaultValues', 'record']) {
      await open(fixture, 'Account', { props: { path, source } });
      // Loading a page forgets what a script recorded, but not what the server got.
      sent.length = server.posts.length;
      await retype(page, 'bio', 'no');
      await field(page, 'news').click();
      await field(page, 'days').last().click();
      await press(page, 'Switch');
      await retype(page, 'name', 'Grace');
      await press(page, 'Save');
      await expect.poll(async () => Object.keys(await errors(page))).toEqual(['bio']);

      await press(page, 'Switch');
      await expect.poll(() => controls(page)).toEqual({ bio: 'no', days: 'tue' });
      await retype(page, 'bio', 'Admiral');
      await press(page, 'Switch');
      await press(page, 'Save');
      sent.push({
        id: 'k1',
        name: 'Grace',
        bio: 'Admiral',
        plan: 'team',
        isAdmin: true,
        news: false,
        days: ['mon', 'tue'],
        owner: { id: 7 },
      });
      await expect.poll(() => parsed(page, server, account), { message: source }).toEqual(sent);
      await answer(page, SUCCESS);
      expect(await field(page, 'name').inputValue()).toBe(source === 'record' ? 'Grace' : 'Ada');
      expect((await state(page)).isDirty).toBe(false);
    }
  },
);

test.for(['own onSubmit', 'action', 'native post'])(
  'a value that its control cannot show reaches the server as it came: %s',
  async (path, { open, page, server }) => {
    await open(fixture, 'Coarse', { props: { path } });
    expect(await controls(page)).toEqual({ title: 'Plan', at: '2026-03-04', size: '', share: '1' });
    await retype(page, 'title', 'Review');
    await press(page, 'Save');
    const schema = z.object({
      title: z.string(),
      at: z.date(),
      size: z.string(),
      share: z.number(),
    });
    await expect
      .poll(() => parsed(page, server, schema))
      .toEqual([
        { title: 'Review', at: new Date('2026-03-04T09:30:15.123Z'), size: 'xl', share: 1.25 },
      ]);
  },
);

test('setValue puts a file into its input, and the file outlives that input', async ({
  open,
  page,
}) => {
  await open(fixture, 'Upload');
  await press(page, 'Paste');
  await expect.poll(() => controls(page)).toEqual({ photo: 'ada.png' });
  await press(page, 'Switch');
  await press(page, 'Switch');
  await settle(page);
  expect(await controls(page)).toEqual({ photo: 'ada.png' });
  await press(page, 'Switch');
  await press(page, 'Save');
  await expect.poll(() => recorded(page)).toEqual(['pixels']);
});

test('an entry that a formdata listener adds is in the data', async ({ open, page }) => {
  await open(fixture, 'Token');
  await retype(page, 'title', 'Hi');
  await page.keyboard.press('Enter');
  await expect.poll(() => recorded(page)).toEqual([{ title: 'Hi', token: 't1' }]);
});
