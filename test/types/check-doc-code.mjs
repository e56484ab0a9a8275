// Usage: node test/types/check-doc-code.mjs [page.md...]
// Compiles each ts and tsx block of README.md and docs/*.md as a module of its own. A block whose
// fence says `nocheck` is skipped, which is only for other libraries' code. A block that opens with
// a file's name as a comment can be imported by the other blocks of its page.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { createProgram, errorsIn } from './compile.mjs';

const FENCED = /^[ \t]*(?<fence>`{3,}|~{3,})(?<info>.*)\n(?<code>[\s\S]*?)^[ \t]*\k<fence>/gm;
const FILE_NAME = /^\/\/ ([\w/.-]+\.tsx?)\n/;
const extensions = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/**
 * @param {string} page
 * @returns {{ page: string, file: string, text: string }[]}
 */
function blocksOf(page) {
  const markdown = readFileSync(resolve(root, page), 'utf8').replaceAll('\r\n', '\n');
  return [...markdown.matchAll(FENCED)].flatMap(({ index, groups: { info, code } }) => {
    const [language, ...meta] = info.trim().split(/\s+/);
    if (!Object.hasOwn(extensions, language) || meta.includes('nocheck')) return [];
    const line = markdown.slice(0, index).split('\n').length;
    // Blank lines in front give the code the line numbers that it has in the page.
    const text = '\n'.repeat(line) + code;
    const [, name = `${line}.${extensions[language]}`] = FILE_NAME.exec(code) ?? [];
    return { page, file: resolve(root, `${page}.blocks`, name), text };
  });
}

/** @returns {string[]} */
function allPages() {
  return ['.', 'docs'].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => (folder === '.' ? name === 'README.md' : name.endsWith('.md')))
      .map((name) => join(folder, name)),
  );
}

const asked = process.argv.slice(2);
const blocks = (asked.length > 0 ? asked : allPages()).flatMap(blocksOf);
const program = createProgram(new Map(blocks.map(({ file, text }) => [file, text])), {
  noUncheckedIndexedAccess: true,
});
const errors = blocks.flatMap(({ page, file }) =>
  errorsIn(program, file).map((error) => `${page}:${error}`),
);

for (const error of errors) console.error(error);
console.log(`Compiled ${blocks.length} code blocks, with ${errors.length} errors.`);
if (errors.length > 0 || blocks.length === 0) process.exitCode = 1;
