import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { docs, expect, expectAccessible, test } from './site';

const files = ['', 'examples/']
  .flatMap((folder) => readdirSync(join(docs, folder)).map((name) => folder + name))
  .filter((file) => /\.mdx?$/.test(file));
const read = (file: string) => readFileSync(join(docs, file), 'utf8');
const addressOf = (file: string) => `/${file.replace(/\.mdx?$/, '/')}`.replace('/index/', '/');

test('the sidebar lists every page', async ({ page, visit }) => {
  await visit('/server/');
  const listed = await page
    .locator('.sidebar-content a')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  expect(['/', ...listed].sort()).toEqual(files.map(addressOf).sort());
});

test('no page links by a site address, which would be dead in the repository', () => {
  const links = files.flatMap((file) =>
    [...read(file).matchAll(/\]\(([./][^)#]*)/g)].map(([, path]) => `${file}: ${path}`),
  );
  expect(links).not.toEqual([]);
  expect(links.filter((link) => !/: \..*\.mdx?$/.test(link))).toEqual([]);
});

test("a link to a page's file and heading leads there on the site", async ({ page, visit }) => {
  await visit('/examples/yup/');
  await page.getByRole('link', { name: 'converted' }).click();
  await page.waitForURL('**/typed-data/#numbers');
  expect(await page.locator(':target').textContent()).toBe('Numbers');
});

test('a guide is accessible', async ({ page, visit }) => {
  await visit('/server/');
  await expectAccessible(page);
});

test('each example shows the files that it runs, whole', async ({ page, visit }) => {
  const linesOf = (text: string) => text.split('\n').filter(Boolean);
  for (const file of files.filter((name) => name.endsWith('.mdx'))) {
    const folder = `examples/${/<Example folder="(.+)"/.exec(read(file))[1]}`;
    await visit(addressOf(file));
    const running = await page
      .locator('.demo astro-island')
      .first()
      .getAttribute('component-export');
    expect(read(file)).toMatch(new RegExp(`import { ${running} } from '.*/${folder.slice(9)}/`));
    for (const name of readdirSync(join(docs, folder))) {
      const shown = await page
        .locator(`[aria-label="Source of ${name}"] .ec-line`)
        .allTextContents();
      expect(linesOf(shown.join('\n'))).toEqual(linesOf(read(`${folder}/${name}`)));
    }
  }
});

test('no page scrolls sideways on a phone', async ({ page, visit }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const file of files) {
    await visit(addressOf(file));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(360);
  }
});
