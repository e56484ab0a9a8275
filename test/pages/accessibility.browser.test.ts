import { describe } from 'vitest';
import { axeViolations, expect, settle } from '../browser/rig';
import {
  callMethod,
  descriptionOf,
  errorsOf,
  field,
  focused,
  hasFocus,
  press,
  REQUIRED,
} from './probe';
import { onStage } from './stage';

const test = onStage(new URL('./accessibility.page.tsx', import.meta.url));

const SEND = '<button>Send</button>';
const invalid = (page, name) => field(page, name).getAttribute('aria-invalid');
const marked = (page) =>
  page.$$eval('[aria-invalid=true]', (all) => all.map((one) => one.name || one.id));

describe('aria-invalid', () => {
  test('is on a field for as long as its error shows', async ({ show, page }) => {
    await show('Profile');
    expect(await page.locator('[aria-invalid]').count()).toBe(0);
    await press(page, 'Send');
    await expect.poll(() => marked(page)).toEqual(['email', 'bio']);
    expect(await axeViolations(page, 'main')).toEqual([]);
    await page.keyboard.type('a');
    await expect.poll(() => invalid(page, 'email')).toBeNull();
    await press(page, 'Start again');
    await expect.poll(() => marked(page)).toEqual([]);
  });

  test('follows an error that the app sets and clears', async ({ show, page }) => {
    await show('Profile');
    await callMethod(page, 'setErrors', { nickname: 'Taken' });
    expect(await marked(page)).toEqual(['nickname']);
    await callMethod(page, 'clearErrors');
    expect(await marked(page)).toEqual([]);
  });

  test('is left alone where the app manages it', async ({ show, page }) => {
    const names = ['never', 'spelling', 'mirrored', 'optional'];
    const attributes = () => Promise.all(names.map((name) => invalid(page, name)));
    await show('ManagedByApp');
    await press(page, 'Send');
    await expect.poll(attributes).toEqual(['false', 'spelling', 'true', 'true']);
    expect(await descriptionOf(field(page, 'optional'))).toEqual(['Fill this in']);
    for (const name of names) await field(page, name).press('a');
    await expect.poll(attributes).toEqual(['false', 'spelling', 'false', null]);
    expect(await descriptionOf(field(page, 'optional'))).toEqual([]);
  });
});

describe('aria-describedby', () => {
  test('gains a message beside its own ids, and loses it again', async ({ show, page }) => {
    await show('Profile');
    const email = field(page, 'email');
    await press(page, 'Send');
    await expect.poll(() => descriptionOf(email)).toEqual(['Never shared', REQUIRED]);
    expect(await field(page, 'bio').getAttribute('aria-describedby')).toBe('bio-error');
    await page.keyboard.type('a');
    await expect.poll(() => email.getAttribute('aria-describedby')).toBe('short-hint');
  });

  test('names the message by the time that the field is focused', async ({ show, page }) => {
    await show('Profile');
    await field(page, 'email').evaluate((email) => {
      email.onfocus = () => {
        window.atFocus = [email.ariaInvalid, email.ariaDescribedByElements.at(-1).textContent];
      };
    });
    await press(page, 'Send');
    await expect.poll(() => page.evaluate('window.atFocus')).toEqual(['true', REQUIRED]);
  });

  test('keeps the message when React rewrites or removes the attribute', async ({ show, page }) => {
    await show('Profile');
    const email = field(page, 'email');
    await press(page, 'Send');
    await press(page, 'Explain');
    await expect.poll(() => descriptionOf(email)).toEqual(['Never shared with anyone', REQUIRED]);
    await press(page, 'No hints');
    await expect.poll(() => descriptionOf(email)).toEqual([REQUIRED]);
    await email.press('a');
    await expect.poll(() => email.getAttribute('aria-describedby')).toBeNull();
  });

  test('keeps an id that the markup itself gave it', async ({ show, page }) => {
    await show('Markup', {
      html: '<input name="a" aria-describedby="m"><p id="m" data-error-for="a"></p>',
    });
    await callMethod(page, 'detach');
    expect(await field(page, 'a').getAttribute('aria-describedby')).toBe('m');
  });

  test('follows a message that is swapped for one with the same id', async ({ show, page }) => {
    await show('Markup', { html: '<input name="a"><p id="m" data-error-for="a">Old</p>' });
    await page.locator('#m').evaluate((old) => {
      old.outerHTML = '<p id="m" data-error-for="a">New</p>';
    });
    expect(await descriptionOf(field(page, 'a'))).toEqual(['New']);
  });

  test('follows a message that is given to another field', async ({ show, page }) => {
    await show('Markup', { html: '<input name="a"><input name="b"><p data-error-for="a">No</p>' });
    await page.locator('p').evaluate((message) => message.setAttribute('data-error-for', 'b'));
    expect(await descriptionOf(field(page, 'a'))).toEqual([]);
    expect(await descriptionOf(field(page, 'b'))).toEqual(['No']);
  });

  test('takes in several messages, in a portal and in either spelling', async ({ show, page }) => {
    await show('MessageElsewhere');
    await press(page, 'Send');
    const description = async () => (await descriptionOf(field(page, 'jobs[0].title'))).sort();
    await expect.poll(description).toEqual(['In a tooltip', REQUIRED]);
  });
});

test('a form that is detached is left as it was found', async ({ show, page }) => {
  await show('Profile');
  await press(page, 'Send');
  await press(page, 'Detach');
  await expect.poll(() => marked(page)).toEqual([]);
  expect(await descriptionOf(field(page, 'email'))).toEqual(['Never shared']);
  expect(await descriptionOf(field(page, 'bio'))).toEqual([]);
  expect(await page.locator('form').getAttribute('novalidate')).toBeNull();
});

test('two forms with the same names keep their marks and messages apart', async ({
  show,
  page,
}) => {
  await show('TwoForms');
  const [join, enter] = [page.locator('#join input'), page.locator('#enter input')];
  await press(page, 'enter');
  await expect.poll(() => descriptionOf(enter)).toEqual(['Needed to enter']);
  expect(await hasFocus(enter)).toBe(true);
  expect(await join.getAttribute('aria-invalid')).toBeNull();
  await press(page, 'join');
  await expect.poll(() => descriptionOf(join)).toEqual(['Needed to join']);
  expect(await descriptionOf(enter)).toEqual(['Needed to enter']);
});

describe('controls that share a name', () => {
  test('are all marked and described, and all cleared by one pick', async ({ show, page }) => {
    await show('Choices');
    await press(page, 'Send');
    await expect.poll(() => marked(page)).toEqual(['size', 'size', 'size', 'toppings', 'toppings']);
    for (const input of await page.locator('input').all()) {
      expect(await descriptionOf(input)).toEqual([REQUIRED]);
    }
    await page.locator('[value=medium]').click();
    await page.locator('[value=capers]').click();
    await expect.poll(() => marked(page)).toEqual([]);
  });

  test('are entered at the chosen radio, or else the first enabled one', async ({ show, page }) => {
    await show('Choices');
    await press(page, 'Send');
    await expect.poll(() => hasFocus(page.locator('[value=medium]'))).toBe(true);
    await page.locator('[value=large]').click();
    await press(page, 'Send');
    await expect.poll(() => hasFocus(page.locator('[value=large]'))).toBe(true);
  });
});

test("a group's error describes and focuses its first field", async ({ show, page }) => {
  await show('Period');
  await press(page, 'Send');
  await expect.poll(() => focused(page)).toBe('period.from');
  expect(await descriptionOf(field(page, 'period.from'))).toEqual(['End after the start']);
  expect(await marked(page)).toEqual([]);
  await press(page, 'Add zone');
  await expect
    .poll(() => descriptionOf(field(page, 'period.zone')))
    .toEqual(['End after the start']);
  expect(await descriptionOf(field(page, 'period.from'))).toEqual([]);
});

describe('focus', () => {
  test('goes to the first invalid field, and not while typing', async ({ show, page }) => {
    await show('Profile');
    await field(page, 'nickname').press('Enter');
    await expect.poll(() => focused(page)).toBe('email');
    await page.keyboard.type('ada');
    await settle(page);
    expect(await focused(page)).toBe('email');
    await page.keyboard.press('Enter');
    await expect.poll(() => focused(page)).toBe('bio');
  });

  test('stays put with focusOnError: false, until focus() is called', async ({ show, page }) => {
    await show('Profile', { config: { focusOnError: false } });
    await field(page, 'nickname').press('Enter');
    await expect.poll(() => marked(page)).toEqual(['email', 'bio']);
    expect(await focused(page)).toBe('nickname');
    await callMethod(page, 'focus', 'bio');
    expect(await focused(page)).toBe('bio');
  });

  test('is not moved by validate() or setErrors()', async ({ show, page }) => {
    await show('Profile');
    await field(page, 'nickname').focus();
    await callMethod(page, 'validate');
    await callMethod(page, 'setErrors', { bio: 'Too dull' });
    await settle(page);
    expect(await focused(page)).toBe('nickname');
  });

  test('passes over invalid fields that cannot take it', async ({ show, page }) => {
    await show('Markup', {
      html: `<div hidden><input name="hidden" required></div>
        <div inert><input name="inert" required></div>
        <input name="shown" required>${SEND}`,
    });
    await press(page, 'Send');
    await expect.poll(() => focused(page)).toBe('shown');
  });
});

describe('a hidden input', () => {
  const config = { validations: { pick: { required: true } } };
  const hidden = '<input type="hidden" name="pick">';
  const plain = (id) => `<button type="button" id="${id}">${id}</button>`;
  const box = (id) =>
    `<button type="button" role="checkbox" aria-checked="false" id="${id}"></button>`;
  const other = '<input name="other">';

  test.for([
    ['a plain button in its wrapper', `${other}<div>${plain('own')}${hidden}</div>${plain('no')}`],
    ['a control that follows it', `${other}${plain('no')}${hidden}${box('own')}`],
    ['a control in its wrapper', `${box('no')}<div>${hidden}${box('own')}</div>`],
    [
      'an editor with a toolbar',
      `<div>${plain('no')}<div contenteditable id="own"></div></div>${hidden}`,
    ],
  ])('is stood for by %s', async ([, html], { show, page }) => {
    await show('Markup', { html: html + SEND, config });
    await press(page, 'Send');
    await expect.poll(() => marked(page)).toEqual(['own']);
    expect(await hasFocus(page.locator('#own'))).toBe(true);
  });

  test.for([
    ['a plain button among other fields', `${other}${hidden}${plain('no')}`],
    ['the button of another field', `<div>${other}${plain('no')}</div>${hidden}`],
    ['the next widget', `${hidden}${box('no')}<input type="hidden" name="other">`],
    ['a submit or reset button', `${hidden}<input type="submit"><button type="reset"></button>`],
  ])('is not stood for by %s', async ([, html], { show, page }) => {
    await show('Markup', { html: html + SEND, config });
    await press(page, 'Send');
    await expect.poll(() => errorsOf(page)).toEqual({ pick: REQUIRED });
    expect(await marked(page)).toEqual([]);
    expect(await focused(page)).toBe('Send');
  });
});
