import { fileURLToPath } from 'node:url';

/** The package's entry points: the file's name under dist/, then its source. */
export const entries = {
  index: 'src/index.ts',
  lite: 'src/lite.ts',
  devtools: 'src/devtools/index.ts',
  dom: 'src/dom.ts',
  server: 'src/server/index.ts',
  'resolvers/zod': 'resolvers/zod.ts',
  'resolvers/yup': 'resolvers/yup.ts',
  'resolvers/standard': 'resolvers/standard.ts',
};

/** Vite aliases that let tests and examples import the source by the package's public names. */
export const sourceAliases = Object.entries(entries).map(([name, source]) => ({
  find: new RegExp(name === 'index' ? '^rapid-form$' : `^rapid-form/${name}$`),
  replacement: fileURLToPath(new URL(`../${source}`, import.meta.url)),
}));
