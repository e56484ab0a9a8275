import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from '../site/build/check-links.mjs';
import { pageLinks } from '../site/build/page-links.mjs';

/** The last step of a build whose home page has this link, beside a page with one anchor. */
function finishBuild(href: string) {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'guide'));
  writeFileSync(join(folder, 'guide/index.html'), '<h2 id="größe">Größe</h2>');
  writeFileSync(join(folder, 'index.html'), `<a id="here" href="${href}">Link</a>`);
  return () => checkLinks().hooks['astro:build:done']({ dir: pathToFileURL(folder) });
}

test.each(['/guide/', 'guide', '/guide/#größe', '#here', 'https://example.com/gone#too'])(
  'a link to %s builds',
  (href) => expect(finishBuild(href)).not.toThrow(),
);

test.each([
  ['/gone/', 'no such page'],
  ['./guide.md', 'no such page'],
  ['/guide/#here', 'no such anchor'],
  ['#gone', 'no such anchor'],
])('a link to %s fails the build', (href, cause) => {
  expect(finishBuild(href)).toThrow(`/index.html links to ${href}: ${cause}`);
});

test.each([
  ['../server.md#limits', '/server/#limits'],
  ['./zod.mdx', '/examples/zod/'],
  ['../index.mdx', '/'],
  ['./zod.md', './zod.md'],
  ['https://example.com/README.md', 'https://example.com/README.md'],
])("an example's link to %s goes to %s", (url, address) => {
  const link = { type: 'link', url };
  const path = fileURLToPath(new URL('../examples/login.mdx', import.meta.url));
  pageLinks()({ type: 'root', children: [link] }, { path });
  expect(link.url).toBe(address);
});
