import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { visit } from 'unist-util-visit';

const docs = fileURLToPath(new URL('../..', import.meta.url));

/**
 * A remark plugin that turns a link to a page's file, `./server.md#limits`, into one to its
 * address, `/server/#limits`. A link to a missing file stays as it is, for the link check to find.
 * @returns {(tree: import('mdast').Root, file: { path: string }) => void}
 */
export function pageLinks() {
  return (tree, file) => {
    visit(tree, ['link', 'definition'], (node) => {
      const [, path, anchor = ''] = /^([^:#]+\.mdx?)(#.*)?$/.exec(node.url) ?? [];
      const target = path && resolve(dirname(file.path), path);
      if (!target || !existsSync(target)) return;
      const slug = relative(docs, target)
        .replaceAll('\\', '/')
        .replace(/\.mdx?$/, '');
      node.url = (slug === 'index' ? '/' : `/${slug}/`) + anchor;
    });
  };
}
