import { expect, recorded, settle, test } from '../browser/rig';
import { press } from '../promises/drive';

const fixture = './lite.page.tsx';
const code = (page) => page.locator('output').textContent();

test('lite refuses an empty widget whose visible side is required', async ({ open, page }) => {
  await open(fixture, 'Contact', { props: { widget: 'select' } });
  await press(page, 'Send');
  await expect.poll(() => code(page)).toBe('required');
  expect(await recorded(page)).toEqual([]);
});

test('lite puts no tick back that its widget would not show', async ({
  open,
  page,
  expectProblem,
}) => {
  expectProblem(/a failure was reported after the form had been reset/);
  await open(fixture, 'Contact', { props: { widget: 'mirrored' } });
  const box = page.getByRole('checkbox');
  await box.click();
  await press(page, 'Send');
  await expect.poll(() => box.getAttribute('aria-checked')).toBe('false');
  await press(page, 'Fail');
  await press(page, 'Send');
  await expect.poll(() => code(page)).toBe('required');
  expect(await recorded(page)).toEqual([{ w: 'on' }]);
});

test('lite has the browser report an invalid control with no name', async ({ open, page }) => {
  await open(fixture, 'Contact', { props: { widget: 'unnamed' } });
  const box = page.getByRole('checkbox');
  await box.evaluate((element) =>
    element.addEventListener('invalid', () => element.setAttribute('data-reported', 'yes')),
  );
  await press(page, 'Send');
  await settle(page);
  expect([await box.getAttribute('data-reported'), await recorded(page)]).toEqual(['yes', []]);
});
