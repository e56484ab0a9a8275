import { describe } from 'vitest';
import {
  browserName,
  expect,
  hydrate,
  recorded,
  settle,
  test as testOnOwnPage,
} from '../browser/rig';
import { errorsOf, field, focused, press, REQUIRED, stateOf, valuesOf } from './probe';
import { onStage } from './stage';

const fixture = './input.page.tsx';
const test = onStage(new URL(fixture, import.meta.url));
const inChromium = browserName === 'chromium';
const account = { email: 'ada@example.com', password: 'correct horse' };
const kinds = [
  ['an uncontrolled', false],
  ['a controlled', true],
];

/** Fills fields as a browser extension does, out of sight of the page's own scripts. */
function fillByScript(page, values, events = []) {
  return page.evaluate(
    ([entries, types]) => {
      for (const [name, value] of entries) {
        const input = document.querySelector(`[name=${name}]`);
        Reflect.set(HTMLInputElement.prototype, 'value', value, input);
        for (const type of types) input.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
    [Object.entries(values), events],
  );
}

describe.each(kinds)('a password manager that fills %s input', (_, controlled) => {
  test('with no event gets its values submitted', async ({ show, page }) => {
    await show('SignIn', { controlled });
    await press(page, 'Send');
    await expect.poll(() => errorsOf(page)).toEqual({ email: REQUIRED, password: REQUIRED });
    await fillByScript(page, account);
    // A slow click, which would miss if the messages went while the button is down.
    await page.getByText('Send').click({ delay: 100 });
    await expect.poll(() => recorded(page)).toEqual([account]);
  });

  test('with no event cannot slip a bad value through', async ({ show, page }) => {
    await show('SignIn', { controlled });
    await field(page, 'email').pressSequentially(account.email);
    await field(page, 'password').pressSequentially(account.password);
    await fillByScript(page, { password: 'short' });
    await press(page, 'Send');
    await expect.poll(() => errorsOf(page)).toEqual({ password: 'Use at least 8 characters' });
    expect(await recorded(page)).toEqual([]);
  });

  test.for([['input'], ['change'], ['input', 'change']].map((events) => [events.join(' and ')]))(
    'with %s clears the errors at once',
    async ([events], { show, page }) => {
      await show('SignIn', { controlled, config: { eventType: 'blur' } });
      await press(page, 'Send');
      await fillByScript(page, account, events.split(' and '));
      await expect.poll(() => stateOf(page)).toMatchObject({ values: account, isDirty: true });
      expect(await errorsOf(page)).toEqual({});
      expect(await field(page, 'password').inputValue()).toBe(account.password);
    },
  );
});

test.runIf(inChromium)("the browser's autofill clears the errors", async ({ show, page }) => {
  await show('Payment');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('number');
  const devtools = await page.context().newCDPSession(page);
  const { result } = await devtools.send('Runtime.evaluate', {
    expression: 'document.activeElement',
  });
  const { node } = await devtools.send('DOM.describeNode', { objectId: result.objectId });
  const card = {
    number: '4444444444444448',
    name: 'Ada Lovelace',
    expiryMonth: '01',
    expiryYear: '2040',
    cvc: '123',
  };
  const filled = { number: card.number, holder: card.name, month: '01', year: '2040' };
  // The browser finds a new form in its own time, and fills nothing until it has.
  await expect
    .poll(async () => {
      await devtools.send('Autofill.trigger', { fieldId: node.backendNodeId, card });
      return valuesOf(page);
    })
    .toEqual(filled);
  await expect.poll(() => errorsOf(page)).toEqual({});
  await press(page, 'Send');
  await expect.poll(() => recorded(page)).toEqual([filled]);
});

describe.each(kinds)('an input method in %s input', (_, controlled) => {
  const mismatch = { reading: 'Match the requested format' };

  test.runIf(inChromium)('is judged only once it ends', async ({ show, page }) => {
    await show('Katakana', { controlled });
    await field(page, 'reading').focus();
    const devtools = await page.context().newCDPSession(page);
    const compose = async (text) => {
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      await devtools.send('Input.imeSetComposition', { text, ...caret });
      await settle(page);
    };

    for (const text of ['k', 'か', 'かn', 'かな']) {
      await compose(text);
      expect(await errorsOf(page)).toEqual({});
      expect(await valuesOf(page)).toEqual({ reading: text });
    }
    await devtools.send('Input.insertText', { text: 'カナ' });
    await expect.poll(() => valuesOf(page)).toEqual({ reading: 'カナ' });
    await compose('あ');
    expect(await errorsOf(page)).toEqual({});
    await devtools.send('Input.insertText', { text: 'あ' });
    await expect.poll(() => errorsOf(page)).toEqual(mismatch);
    expect(await field(page, 'reading').inputValue()).toBe('カナあ');
  });

  // Firefox has no remote input method.
  test('is judged only once it ends, played by script', async ({ show, page }) => {
    await show('Katakana', { controlled });
    await field(page, 'reading').dispatchEvent('compositionstart');
    await fillByScript(page, { reading: 'かn' }, ['input']);
    await settle(page);
    expect(await errorsOf(page)).toEqual({});
    await field(page, 'reading').dispatchEvent('compositionend');
    await expect.poll(() => errorsOf(page)).toEqual(mismatch);
  });
});

testOnOwnPage(
  'what is entered before hydration is kept over the defaults, and judged on submit',
  async ({ open, page, renderOnServer }) => {
    await open(fixture, 'Note', { html: await renderOnServer(fixture, 'Note'), strict: true });
    await field(page, 'body').pressSequentially('Early');
    await field(page, 'pinned').click();
    await field(page, 'colour').selectOption('blue');
    await field(page, 'title').pressSequentially('Hi');
    await hydrate(page);
    await settle(page);

    const values = { title: 'Hi', body: 'Early', author: 'Ada', pinned: 'true', colour: 'blue' };
    expect(await stateOf(page)).toMatchObject({ values, isDirty: true });
    expect(await errorsOf(page)).toEqual({});
    await page.keyboard.press('Enter');
    await expect.poll(() => errorsOf(page)).toEqual({ title: 'Use at least 5 characters' });
    await page.keyboard.type(' there');
    await page.keyboard.press('Enter');
    await expect.poll(() => recorded(page)).toEqual([{ ...values, title: 'Hi there' }]);
  },
);
