import { describe } from 'vitest';
import { expect, recorded, settle, test } from './rig';

const fixture = './submit.page.tsx';
const title = (page) => page.locator('[name=title]');
const error = (page) => page.locator('#error').textContent();
const status = async (page) => JSON.parse(await page.locator('#status').textContent());
const answerChecks = (page) => page.evaluate('answerChecks()');

/** Each way to submit, and the value of the button that counts as its submitter. */
const click = {
  by: 'a click',
  intent: 'publish',
  submit: (page) => page.getByText('Publish').click(),
};
const enter = { by: 'Enter', intent: 'save', submit: (page) => title(page).press('Enter') };

async function fillIn(page, text) {
  await title(page).pressSequentially(text);
  await page.keyboard.press('Tab');
  await page.keyboard.type(' a & b = c ');
  for (const key of ['Tab', 'Space', 'Tab', 'Space', 'Tab', 'ArrowDown']) {
    await page.keyboard.press(key);
  }
}

function entries(text, intent) {
  return [
    ['title', text],
    ['body', ' a & b = c '],
    ['tags', 'news'],
    ['tags', 'tech'],
    ['language', 'fr'],
    ['id', '7'],
    ['intent', intent],
  ];
}

async function expectNothingSent(page, server, text) {
  await settle(page);
  expect(await recorded(page)).toEqual([]);
  expect(server.posts).toEqual([]);
  const kept = await page.evaluate(() => [...new FormData(document.forms[0])]);
  expect(kept).toEqual(entries(text).slice(0, -1));
}

async function expectPostedOnce(page, server, expected) {
  await page.getByText('Received').waitFor();
  await settle(page);
  expect(server.posts.map(({ encoding, formData }) => [encoding, [...formData]])).toEqual([
    ['application/x-www-form-urlencoded', expected],
  ]);
}

async function expectHandledOnceThenReset(page, _server, expected) {
  await expect.poll(() => title(page).inputValue()).toBe('');
  await settle(page);
  const [first, ...later] = await recorded(page);
  expect(first).toEqual({ delivered: expected });
  // React resets a form after its action too, so there may be two.
  expect(new Set(later)).toEqual(new Set(['reset']));
}

for (const { route, name, expectSentOnce } of [
  { route: 'onSubmit', name: 'onSubmit', expectSentOnce: expectHandledOnceThenReset },
  { route: 'action', name: 'a function action', expectSentOnce: expectHandledOnceThenReset },
  { route: 'post', name: 'a native POST', expectSentOnce: expectPostedOnce },
]) {
  describe(name, () => {
    for (const [{ by, intent, submit }, strict] of [
      [click, false],
      [enter, true],
    ]) {
      describe(`by ${by}${strict ? ', in StrictMode' : ''}`, () => {
        test('gets nothing from an invalid form, then every value once it is fixed', async ({
          open,
          page,
          server,
        }) => {
          await open(fixture, 'Article', { props: { route }, strict });
          await fillIn(page, 'taken');
          await submit(page);
          await expect.poll(() => error(page)).toBe('That title is taken.');
          await expectNothingSent(page, server, 'taken');

          await title(page).press('End');
          await page.keyboard.type(' over');
          await submit(page);
          await expectSentOnce(page, server, entries('taken over', intent));
        });

        test('waits for an async rule, then runs once with the same submitter', async ({
          open,
          page,
          server,
        }) => {
          await open(fixture, 'Article', { props: { route, check: 'held' }, strict });
          await fillIn(page, 'Hello');
          await submit(page);
          await expect
            .poll(() => status(page))
            .toEqual({ isValidating: true, isSubmitting: false });
          await expectNothingSent(page, server, 'Hello');

          await answerChecks(page);
          await expectSentOnce(page, server, entries('Hello', intent));
        });

        test(`runs once when an async ${strict ? 'resolver' : 'rule'} answers at once`, async ({
          open,
          page,
          server,
        }) => {
          const check = strict ? 'instantResolver' : 'instant';
          await open(fixture, 'Article', { props: { route, check }, strict });
          await fillIn(page, 'Hello');
          await submit(page);
          await expectSentOnce(page, server, entries('Hello', intent));
        });
      });
    }

    test('runs once for an impatient person who submits three times', async ({
      open,
      page,
      server,
    }) => {
      await open(fixture, 'Article', { props: { route, check: 'held' } });
      await fillIn(page, 'Hello');
      await page.getByText('Publish').click({ clickCount: 3 });
      await answerChecks(page);
      await expectSentOnce(page, server, entries('Hello', 'publish'));
    });

    test('gets nothing when an edit makes the form invalid during the wait', async ({
      open,
      page,
      server,
    }) => {
      await open(fixture, 'Article', { props: { route, check: 'held' } });
      await fillIn(page, 'take');
      await click.submit(page);
      await title(page).press('End');
      await page.keyboard.type('n');
      await answerChecks(page);

      await expect.poll(() => error(page)).toBe('That title is taken.');
      await expectNothingSent(page, server, 'taken');
    });
  });
}

for (const check of ['sync', 'instant']) {
  test(`a multipart POST carries the file and every value (${check} rule)`, async ({
    open,
    page,
    server,
  }) => {
    await open(fixture, 'Article', { props: { route: 'post', check, withFile: true } });
    await fillIn(page, 'Hello');
    const buffer = Buffer.from('A cover, in words');
    await page
      .locator('[name=cover]')
      .setInputFiles({ name: 'cover.txt', mimeType: 'text/plain', buffer });
    await click.submit(page);
    await page.getByText('Received').waitFor();

    expect(server.posts).toHaveLength(1);
    const [{ encoding, formData }] = server.posts;
    const cover = formData.get('cover');
    expect(encoding).toBe('multipart/form-data');
    expect([cover.name, await cover.text()]).toEqual(['cover.txt', 'A cover, in words']);
    expect([...formData].filter(([name]) => name !== 'cover')).toEqual(entries('Hello', 'publish'));
  });
}

test('with resetOnSubmit off, the values stay after onSubmit has read them', async ({
  open,
  page,
}) => {
  await open(fixture, 'Article', { props: { route: 'onSubmit', resetOnSubmit: false } });
  await fillIn(page, 'Hello');
  await click.submit(page);
  await settle(page);

  expect(await recorded(page)).toEqual([{ delivered: entries('Hello', 'publish') }]);
  expect(await title(page).inputValue()).toBe('Hello');
});
