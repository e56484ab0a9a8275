// The build shortens the names of internal properties, which an app's minifier has to leave alone.
// short-names.json only grows, since copies of the package in one page work on each other's forms.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

export const shortNamesFile = new URL('./short-names.json', import.meta.url);

/** @type {Record<string, string>} */
export const shortNames = JSON.parse(readFileSync(shortNamesFile, 'utf8'));

/** The options with which esbuild gives those properties, and no others, their short names. */
export const shortening = {
  mangleProps: new RegExp(`^(${Object.keys(shortNames).join('|')})$`),
  mangleCache: shortNames,
};

const folders = ['src', 'resolvers'].map((name) =>
  fileURLToPath(new URL(`../${name}/`, import.meta.url)),
);

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isSource(path) {
  return path.endsWith('.ts') && folders.some((folder) => path.startsWith(folder));
}

/**
 * Compiles one source file with the names that it ships with, so that the tests run on those.
 * @param {string} code
 * @param {string} path
 * @returns {Promise<{ code: string, map: string }>}
 */
export function shorten(code, path) {
  return transform(code, { ...shortening, loader: 'ts', sourcefile: path, sourcemap: true });
}

/** @type {import('vite').Plugin} */
export const shortenSource = {
  name: 'short-names',
  enforce: 'pre',
  transform: (code, path) => (isSource(path) ? shorten(code, path) : undefined),
};
