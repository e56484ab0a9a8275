import { readFile } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { sourceAliases } from '../../../scripts/entries.mjs';
import { root } from '../../../scripts/run.mjs';
import { isSource, shorten } from '../../../scripts/short-names.mjs';

export interface Bundle {
  js: string;
  css: string;
}

const compiled = new Map<string, Promise<{ code: string }>>();

const packageSource: Plugin = {
  name: 'package-source',
  setup(bundler) {
    for (const { find, replacement } of sourceAliases) {
      bundler.onResolve({ filter: find }, () => ({ path: replacement }));
    }
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!isSource(path)) return;
      const result =
        compiled.get(path) ?? readFile(path, 'utf8').then((code) => shorten(code, path));
      compiled.set(path, result);
      return { contents: (await result).code };
    });
  },
};

async function bundleOnce(entry: string, platform: 'browser' | 'node'): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    write: false,
    outfile: 'page.js',
    platform,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    // esbuild resolves an alias from the working folder, so a fixture beside its own node_modules
    // still shares one React with the library.
    alias: { react: 'react', 'react-dom': 'react-dom' },
    plugins: [packageSource],
    logLevel: 'silent',
  });
  const text = (suffix: string) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text;
  return { js: text('.js') ?? '', css: text('.css') ?? '' };
}

const bundles = new Map<string, Promise<Bundle>>();

/** Bundles the module whose text is `entry`, with development React and the library's source. */
export function bundle(entry: string, platform: 'browser' | 'node'): Promise<Bundle> {
  const key = `${platform} ${entry}`;
  const result = bundles.get(key) ?? bundleOnce(entry, platform);
  bundles.set(key, result);
  return result;
}
