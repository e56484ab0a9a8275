import { describe } from 'vitest';
import { expect, test } from './rig';

const fixture = './controlled-inputs.page.tsx';

/** Waits until React's state, the library's value and the error all reflect the edit. */
async function expectKept(page, name, state) {
  await expect
    .poll(async () => JSON.parse(await page.locator(`#${name}`).textContent()))
    .toEqual({ state, value: String(state), error: `refused ${state}` });
}

describe.each([
  { eventType: 'input', strict: false },
  { eventType: 'input', strict: true },
  { eventType: 'change', strict: false },
])(
  'while errors render in its owner (on $eventType, StrictMode $strict)',
  ({ eventType, strict }) => {
    test.beforeEach(({ open }) =>
      open(fixture, 'ControlledInputs', { props: { eventType }, strict }),
    );

    for (const [kind, name, text] of [
      ['text input', 'text', 'Ada Lovelace'],
      ['textarea', 'notes', 'one\ntwo'],
    ]) {
      test(`a controlled ${kind} keeps every keystroke, and its caret`, async ({ page }) => {
        const control = page.locator(`[name=${name}]`);
        await control.click();
        await page.keyboard.type(text);
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.type('123');
        await page.keyboard.press('Tab');

        const edited = `${text.slice(0, -1)}123${text.at(-1)}`;
        await expectKept(page, name, edited);
        expect(await control.inputValue()).toBe(edited);
      });
    }

    test('a controlled checkbox keeps every click and key press', async ({ page }) => {
      const box = page.getByRole('checkbox');
      await box.click();
      await expectKept(page, 'agree', true);
      await page.keyboard.press('Space');
      await expectKept(page, 'agree', false);
      await page.keyboard.press('Space');
      await expectKept(page, 'agree', true);
      expect(await box.isChecked()).toBe(true);
    });

    test('a controlled radio group keeps every pick', async ({ page }) => {
      await page.locator('[value=small]').click();
      await expectKept(page, 'size', 'small');
      await page.keyboard.press('ArrowDown');
      await expectKept(page, 'size', 'large');
      expect(await page.locator('[value=large]').isChecked()).toBe(true);
    });

    // Playwright's selectOption dispatches scripted events, so these picks are made by key.
    test('a controlled select keeps every pick', async ({ page }) => {
      const select = page.getByRole('combobox');
      await select.focus();
      for (const fruit of ['apple', 'banana', 'cherry']) {
        await page.keyboard.press('ArrowDown');
        await expectKept(page, 'fruit', fruit);
        expect(await select.inputValue()).toBe(fruit);
      }
    });
  },
);

test('a controlled input that rewrites what is typed is judged on the rewritten text', async ({
  open,
  page,
}) => {
  await open(fixture, 'Uppercased');
  await page.getByRole('textbox').pressSequentially('abc');

  await expect.poll(() => page.getByRole('paragraph').textContent()).toBe('refused ABC');
  expect(await page.getByRole('textbox').inputValue()).toBe('ABC');
});
