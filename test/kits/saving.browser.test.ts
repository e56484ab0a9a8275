import { expect, settle, test } from '../browser/rig';
import {
  answer,
  errors,
  expectRequests,
  field,
  press,
  retype,
  SUCCESS,
  state,
} from '../promises/drive';
import { FRUITS } from './widgets/fruits';

const fixture = './saving.page.tsx';
const [first, second] = FRUITS;

test.for([
  ['handler', false],
  ['handler', true],
  ['action with a result', false],
  ['router', true],
])(
  'Radix widgets end each save on what was saved: %s, controlled %s',
  async ([path, isControlled], { open, page, server }) => {
    const sent = [];
    async function saveTwice(expected) {
      for (let turn = 0; turn < 2; turn++) {
        await press(page, 'Save');
        sent.push(expected);
        await expectRequests(page, server, sent);
        await answer(page, SUCCESS);
      }
      expect(await page.getByRole('combobox').textContent()).toBe(expected.fruit);
      expect(await page.getByRole('switch').isChecked()).toBe('rush' in expected);
      expect((await state(page)).isDirty).toBe(false);
    }
    await open(fixture, 'Order', { props: { path, isControlled, first } });
    await saveTwice({ fruit: first, side: first, gift: 'on' });

    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: second }).click();
    for (const label of [`Side ${second}`, 'Gift', 'Rush']) await page.getByLabel(label).click();
    await saveTwice({ fruit: second, side: second, rush: 'on' });
  },
);

test("input-otp's events that change nothing neither raise an error nor take one away", async ({
  open,
  page,
}) => {
  // It fires `input` from timers, the last of them 50 ms after a change of value or focus.
  async function letItFire() {
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 60)));
    await settle(page);
  }
  await open(fixture, 'Code');
  await letItFire();
  expect(await state(page)).toEqual({ errors: {}, isDirty: false });

  await retype(page, 'code', '1234');
  await press(page, 'Save');
  await answer(page, { errors: { code: 'Wrong code' } });
  await field(page, 'code').focus();
  await letItFire();
  expect(await errors(page)).toEqual({ code: 'Wrong code' });
  await page.keyboard.press('Backspace');
  await expect.poll(() => errors(page)).toEqual({});
});
