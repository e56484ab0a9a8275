import { describe } from 'vitest';
import { expect, recorded, settle, test } from '../browser/rig';
import { field, press, retype } from '../promises/drive';

const fixture = './kept-values.page.tsx';
const failing = (page) => page.locator('output').textContent();
const openTab = (page, name) => page.getByRole('tab', { name }).click();

const shop = { id: 4, name: 'Fig', fruit: 'Pear', isOpen: true, links: [{ url: 'a' }], note: 'hi' };
const rows = Array.from({ length: 40 }, (_, id) => ({ id, count: id * 10 }));

describe.for(['record', 'defaultValues'])('with values from %s', (source) => {
  test('a save from one Radix tab keeps the other, opened or not', async ({ open, page }) => {
    await open(fixture, 'Shop', { props: { source, values: shop }, strict: true });
    await press(page, 'Save');
    await expect.poll(() => recorded(page)).toEqual([{ data: shop, changed: [] }]);

    await retype(page, 'name', 'Date');
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Plum' }).click();
    await openTab(page, 'Links');
    await press(page, 'Add');
    await retype(page, 'links.1.url', 'b');
    await openTab(page, 'General');
    await expect.poll(() => field(page, 'name').inputValue()).toBe('Date');
    await expect.poll(() => page.getByRole('combobox').textContent()).toBe('Plum');
    await press(page, 'Save');
    await expect
      .poll(async () => (await recorded(page))[1])
      .toEqual({
        data: { ...shop, name: 'Date', fruit: 'Plum', links: [{ url: 'a' }, { url: 'b' }] },
        changed: ['fruit', 'links', 'name'],
      });
  });

  test('text in a closed Radix popover is judged, shown again and saved', async ({
    open,
    page,
  }) => {
    async function writeNote(before, text) {
      await press(page, 'Note');
      await expect.poll(() => field(page, 'note').inputValue()).toBe(before);
      await retype(page, 'note', text);
      await page.keyboard.press('Escape');
      await field(page, 'note').waitFor({ state: 'detached' });
      await press(page, 'Save');
      await settle(page);
    }
    await open(fixture, 'Shop', { props: { source, values: shop } });
    await writeNote('hi', 'too long');
    expect([await failing(page), await recorded(page)]).toEqual(['note', []]);
    await writeNote('too long', 'short');
    expect(await recorded(page)).toEqual([{ data: { ...shop, note: 'short' }, changed: ['note'] }]);
  });

  for (const kind of ['native', 'Radix']) {
    test(`a search hides ${kind} checkboxes, but not their ticks`, async ({ open, page }) => {
      async function search(text) {
        await page.getByRole('searchbox').press('ControlOrMeta+a');
        await page.keyboard.press('Backspace');
        await page.keyboard.type(text);
      }
      const tick = (name) => page.getByRole('checkbox', { name }).click();
      const ticked = () =>
        page
          .getByRole('checkbox', { checked: true })
          .evaluateAll((boxes) => boxes.map((box) => box.getAttribute('aria-label')));
      const props = { source, values: { fruits: ['Apple', 'Pear'] }, isRadix: kind === 'Radix' };
      await open(fixture, 'Basket', { props, strict: true });
      await search('Fig');
      await tick('Fig');
      await search('P');
      await expect.poll(ticked).toEqual(['Pear']);
      await tick('Pear');
      await tick('Plum');
      await search('');
      const fruits = ['Apple', 'Fig', 'Plum'];
      await expect.poll(ticked).toEqual(fruits);
      await search('Pear');
      await press(page, 'Save');
      await expect.poll(() => recorded(page)).toEqual([{ data: { fruits }, changed: ['fruits'] }]);
    });
  }

  test('a virtual list judges and saves the rows that are out of sight', async ({ open, page }) => {
    async function scrollTo(index) {
      await page.locator('#scroller').evaluate((node, top) => node.scrollTo(0, top), index * 30);
      await field(page, `rows.${index}.count`).waitFor();
    }
    await open(fixture, 'Stock', { props: { source, values: { rows } } });
    await retype(page, 'rows.1.count', 'many');
    await scrollTo(30);
    expect(await field(page, 'rows.1.count').count()).toBe(0);
    await retype(page, 'rows.30.count', '7');
    await press(page, 'Save');
    await settle(page);
    expect([await failing(page), await recorded(page)]).toEqual(['rows.1.count', []]);

    await scrollTo(0);
    await expect.poll(() => field(page, 'rows.1.count').inputValue()).toBe('many');
    await press(page, 'Remove 1');
    await press(page, 'Save');
    const saved = rows.with(30, { id: 30, count: 7 }).toSpliced(1, 1);
    await expect.poll(() => recorded(page)).toEqual([{ data: { rows: saved }, changed: ['rows'] }]);
  });
});
