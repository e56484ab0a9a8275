import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { TRACES, tracesIn } from './traces';

async function bundle(entry: string, options: object): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entries[entry]],
    absWorkingDir: root,
    external: ['react', 'react-dom'],
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

test.for(['index', 'lite', 'dom'])(
  '%s has every warning in development, and none in production',
  async (entry) => {
    const inMode = (mode: string) =>
      bundle(entry, {
        format: 'esm',
        minify: true,
        define: { 'process.env.NODE_ENV': `"${mode}"` },
      });
    expect(tracesIn(await inMode('development'))).toEqual(TRACES);
    const production = await inMode('production');
    expect(tracesIn(production)).toEqual([]);
    expect(production).not.toContain('console.warn');
  },
);

test('a form can be made where there is no bundler, and so no process', async () => {
  const code = await bundle('dom', { platform: 'neutral', format: 'iife', globalName: 'library' });
  expect(code).toContain('process.env.NODE_ENV');
  expect(runInNewContext(`${code}; library.createForm().getState().submitCount`)).toBe(0);
});

test('each heading of the troubleshooting page quotes a warning', async () => {
  const page = readFileSync(`${root}/docs/troubleshooting.md`, 'utf8');
  const code = await bundle('dom', { platform: 'neutral' });
  const quoted = [...page.matchAll(/^### "(.+?)"/gm)].map(([, words]) => words.split('… ').pop());
  expect(quoted.filter((words) => !code.includes(words))).toEqual([]);
  expect(quoted).toHaveLength(code.match(/^ +warn\(\s*"/gm).length);
});
