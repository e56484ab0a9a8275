import { fileURLToPath } from 'node:url';
import { sourceAliases } from '../../../scripts/entries.mjs';

const examples = fileURLToPath(new URL('../../examples/', import.meta.url)).replaceAll('\\', '/');
const watched = fileURLToPath(new URL('../panel/watched-form.ts', import.meta.url));

/**
 * Vite aliases from the package's public names to this checkout. An example gets `rapid-form` by
 * way of watched-form.ts, so that it feeds the panel without a line of its own.
 */
export const libraryAliases = sourceAliases.map((alias) => ({
  ...alias,
  customResolver(source, importer) {
    const isWatched = alias.find.test('rapid-form') && importer?.startsWith(examples);
    return this.resolve(isWatched ? watched : source, importer);
  },
}));
