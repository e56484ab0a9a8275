import { axeViolations, expect, hydrate, recorded, settle, test } from '.';
import { watchProblems } from './watch-problems';

const fixture = './rig.page.tsx';
const props = { name: 'Ada' };

test('a scenario shows with its props and styles, and its post is recorded', async ({
  open,
  page,
  server,
}) => {
  await open(fixture, 'Greeting', { props });
  const label = page.getByText('Hello, Ada');
  expect(await label.evaluate((node) => getComputedStyle(node).color)).toBe('rgb(0, 0, 128)');

  await label.click();
  await page.keyboard.type('hi');
  await page.keyboard.press('Enter');
  await page.getByText('Received').waitFor();
  expect(server.posts.map(({ path, formData }) => [path, ...formData])).toEqual([
    ['/greet', ['reply', 'hi']],
  ]);
});

test('StrictMode is the development one, which mounts twice', async ({ open, page }) => {
  await open(fixture, 'Greeting', { props, strict: true });
  expect(await recorded(page)).toEqual(['mounted', 'mounted']);
});

test('server-rendered markup stays plain HTML until it is hydrated', async ({
  open,
  page,
  renderOnServer,
}) => {
  await open(fixture, 'Greeting', {
    props,
    html: await renderOnServer(fixture, 'Greeting', props),
  });
  await page.getByLabel('Hello, Ada').pressSequentially('early');
  expect(await recorded(page)).toEqual([]);

  await hydrate(page);
  expect(await recorded(page)).toEqual(['mounted']);
  expect(await page.getByLabel('Hello, Ada').inputValue()).toBe('early');
});

test('a misspelt scenario is refused with the names that exist', async ({ open }) => {
  await expect(open(fixture, 'Greting')).rejects.toThrow('The fixture has: Greeting,Unlabelled');
});

test('warnings, errors and rejections fail a test unless it expects them', async ({
  open,
  page,
  expectProblem,
}) => {
  await open(fixture, 'Unlabelled');
  const check = watchProblems(page);
  await page.addScriptTag({
    content: `console.warn('one'); console.error('two'); Promise.reject(new Error('three'));
      setTimeout(() => { throw new Error('four'); });`,
  });
  await settle(page);

  const all = [/one/, /two/, /three/, /four/];
  for (const pattern of all) {
    expectProblem(pattern);
    await expect(check(all.filter((other) => other !== pattern))).rejects.toThrow();
  }
  await expect(check([...all, /five/])).rejects.toThrow();
});

test('axe-core reports a field with no label', async ({ open, page }) => {
  await open(fixture, 'Unlabelled');
  expect(await axeViolations(page, '#root')).toContainEqual(expect.stringMatching(/^label at /));
});
