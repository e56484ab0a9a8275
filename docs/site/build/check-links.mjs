import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromHtml } from 'hast-util-from-html';
import { visit } from 'unist-util-visit';

// Only to resolve relative links against: nothing is fetched.
const ORIGIN = 'https://site.invalid';

/**
 * @param {string} html
 * @returns {{ ids: Set<string>, links: Set<string> }}
 */
function readPage(html) {
  const ids = new Set();
  const links = new Set();
  visit(fromHtml(html), 'element', ({ properties: { id, href, src } }) => {
    if (id) ids.add(id);
    if (href ?? src) links.add(href ?? src);
  });
  return { ids, links };
}

/**
 * Every link within a built site whose file or anchor does not exist.
 * @param {string} folder
 * @returns {string[]}
 */
function findBrokenLinks(folder) {
  const files = new Set(
    readdirSync(folder, { recursive: true }).map((file) => `/${file.replaceAll('\\', '/')}`),
  );
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, readPage(readFileSync(join(folder, file), 'utf8'))]),
  );

  return [...pages].flatMap(([page, { links }]) =>
    [...links].flatMap((link) => {
      const { origin, pathname, hash } = new URL(link, ORIGIN + page);
      if (origin !== ORIGIN) return [];
      const path = decodeURIComponent(pathname);
      const target = /\.\w+$/.test(path) ? path : path.replace(/\/?$/, '/index.html');
      if (!files.has(target)) return `${page} links to ${link}: no such page or file`;
      const anchor = decodeURIComponent(hash.slice(1));
      const lacksAnchor = anchor && pages.get(target)?.ids.has(anchor) === false;
      return lacksAnchor ? `${page} links to ${link}: no such anchor` : [];
    }),
  );
}

/**
 * Fails the build on a broken internal link. It reads the finished HTML, so it covers the sidebar
 * and components as well as Markdown.
 * @returns {import('astro').AstroIntegration}
 */
export function checkLinks() {
  return {
    name: 'check-links',
    hooks: {
      'astro:build:done': ({ dir }) => {
        const broken = findBrokenLinks(fileURLToPath(dir));
        if (broken.length > 0) throw new Error(['Broken links:', ...broken].join('\n  '));
      },
    },
  };
}
