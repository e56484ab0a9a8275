import { readFile, writeFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';
import { entries } from './scripts/entries.mjs';
import { shortening } from './scripts/short-names.mjs';

/**
 * Marks the React entries, and them alone, as client code. A banner would mark every file, and a
 * directive in the source does not survive the tree-shaking pass.
 */
async function markClientEntry(): Promise<void> {
  for (const file of ['index', 'lite', 'devtools'].flatMap((name) => [
    `dist/${name}.js`,
    `dist/${name}.cjs`,
  ])) {
    await writeFile(file, `'use client';\n${await readFile(file, 'utf8')}`);
  }
}

export default defineConfig({
  entry: entries,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
  // In CommonJS too, so that `rapid-form` and `rapid-form/dom` share one copy of the core.
  splitting: true,
  // Also has Rollup write the CommonJS chunks; tsup's other route turns each `?.` into a call.
  // Without the option, entries keep bare imports of chunks, which bundlers warn about.
  treeshake: { moduleSideEffects: false },
  esbuildOptions: (options) => void Object.assign(options, shortening),
  onSuccess: markClientEntry,
});
