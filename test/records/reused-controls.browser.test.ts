import { describe } from 'vitest';
import { browserName, expect, recorded, test } from '../browser/rig';
import { field, press, retype } from '../promises/drive';

const fixture = './reused-controls.page.tsx';

async function save(page) {
  await press(page, 'Save');
  await expect.poll(() => recorded(page)).toHaveLength(1);
  return (await recorded(page))[0];
}

describe('an input that React reuses for the next field', () => {
  test('leaves a kept value under the attributes that it had', async ({ open, page }) => {
    const pages = [
      { name: 'mail', type: 'email' },
      { name: 'zip', maxLength: 5 },
    ];
    await open(fixture, 'Pager', { props: { pages } });
    await retype(page, 'mail', 'ada');
    await press(page, 'Turn');
    await press(page, 'Save');
    await expect.poll(() => page.locator('output').textContent()).toBe('mail');
    await press(page, 'Turn');
    await retype(page, 'mail', 'ada@example.com');
    await press(page, 'Turn');
    expect((await save(page)).data).toEqual({ mail: 'ada@example.com', zip: '' });
  });

  test('keeps its text out of the box that it turns into', async ({ open, page }) => {
    const pages = [{ name: 'name' }, { name: 'agree', type: 'checkbox' }, { name: 'note' }];
    await open(fixture, 'Pager', { props: { pages } });
    await retype(page, 'name', 'Ada');
    await press(page, 'Turn');
    await field(page, 'agree').click();
    await press(page, 'Turn');
    const { data, posted } = await save(page);
    expect(data).toEqual({ name: 'Ada', agree: 'true', note: '' });
    expect(posted).toEqual({ name: 'Ada', agree: 'on', note: '' });
  });

  test('is no moved row when only the number in its name goes up', async ({ open, page }) => {
    const pages = [0, 1, 2].map((index) => ({ name: `guests.${index}.name` }));
    const config = { record: { guests: [{ id: 7, name: 'Ada' }] } };
    await open(fixture, 'Pager', { props: { pages, config } });
    for (const [index, name] of [
      [1, 'Bo'],
      [2, 'Cy'],
    ]) {
      await press(page, 'Turn');
      expect(await field(page, `guests.${index}.name`).inputValue()).toBe('');
      await retype(page, `guests.${index}.name`, name);
    }
    expect((await save(page)).data).toEqual({
      guests: [{ id: 7, name: 'Ada' }, { name: 'Bo' }, { name: 'Cy' }],
    });
  });
});

describe('a new type is no edit of the record', () => {
  test('a date shows in the format of each', async ({ open, page }) => {
    await open(fixture, 'Dated', { props: { types: ['datetime-local', 'date'] } });
    for (const shown of ['2024-01-02', '2024-01-02T10:30']) {
      await press(page, 'Turn');
      await expect.poll(() => field(page, 'at').inputValue()).toBe(shown);
    }
    const { data, changed } = await save(page);
    expect([new Date(data.at).toISOString(), changed]).toEqual(['2024-01-02T10:30:15.123Z', []]);
  });

  test.for([
    ['number', 'range', '250'],
    ['text', 'color', 'red'],
  ])(
    'from %s to %s, which cannot show %s',
    async ([from, to, value], { open, page, expectProblem }) => {
      if (to === 'color' && browserName === 'chromium') expectProblem(/"red" does not conform/);
      const pages = [from, to].map((type) => ({ name: 'a', type }));
      await open(fixture, 'Pager', { props: { pages, config: { record: { a: value } } } });
      await press(page, 'Turn');
      expect(await save(page)).toEqual({ data: { a: value }, posted: { a: value }, changed: [] });
    },
  );
});
