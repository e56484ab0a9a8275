import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Bundles a module as an app's production build would. `rapid-form` is this checkout's source, and
 * every other package comes from this folder.
 * @param {string} contents
 * @param {import('esbuild').BuildOptions} [options]
 * @returns {Promise<string>}
 */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here, loader: 'ts' },
    absWorkingDir: here,
    alias: {
      'rapid-form': `${root}src/index.ts`,
      'rapid-form/resolvers': `${root}resolvers`,
      react: 'react',
      'react-dom': 'react-dom',
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
