import { expect, hydrate, recorded, settle } from '../browser/rig';
import { entriesOf } from './entries';

/** The ways in which a submit can leave a form. ./paths.page.tsx builds each. */
export const PATHS = [
  'handler',
  'own onSubmit',
  'action',
  'action with a result',
  'router',
  'native post',
];

export const SUCCESS = { success: true };
export const REQUIRED = 'This field is required';

export const field = (page, name) => page.locator(`[name="${name}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const state = async (page) => JSON.parse(await page.locator('#state').textContent());
export const errors = async (page) => (await state(page)).errors;

/** Types over a field's text, key by key. */
export async function retype(page, name, text) {
  await field(page, name).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

/** What the named controls hold, disabled or not. An unticked one is left out. */
export function controls(page) {
  return page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('form [name]:not(iframe)')]
        .filter(({ type, checked }) => checked || !/checkbox|radio/.test(type))
        .map(({ name, value, files }) => [name, files?.[0]?.name ?? value]),
    ),
  );
}

/** Every request so far, whether a script made it or the browser. */
export async function requests(page, server) {
  return [...(await recorded(page)), ...server.posts.map(({ formData }) => entriesOf(formData))];
}

/** Waits for exactly these requests, and for long enough to see one more. */
export async function expectRequests(page, server, expected) {
  await expect.poll(() => requests(page, server)).toEqual(expected);
  await settle(page);
  expect(await requests(page, server)).toEqual(expected);
}

/** Answers the oldest request that is waiting, if there is one. */
export async function answer(page, result) {
  await page.evaluate((value) => window.answerOldest(value), result);
  await settle(page);
}

/** Goes back to a server-rendered page, and starts React unless the browser kept it running. */
export async function comeBack(page) {
  // Playwright's own `goBack` waits for a load, which a cached page never has.
  await page.evaluate(() => void setTimeout(() => history.back()));
  const has = (script) => page.evaluate(script).catch(() => false);
  await expect.poll(() => has('!!window.mountScenario && document.readyState')).toBe('complete');
  await settle(page);
  if (!(await has('!!window.isHydrated'))) await hydrate(page);
}
