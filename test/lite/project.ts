// The Vitest project that runs test/core again, on the lite entry's preset.
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { sourceAliases } from '../../scripts/entries.mjs';
import { shortenSource } from '../../scripts/short-names.mjs';

const createForm = fileURLToPath(new URL('./create-form.ts', import.meta.url));

export const liteProject: TestProjectInlineConfiguration = {
  plugins: [shortenSource],
  resolve: { alias: [{ find: /^rapid-form\/dom$/, replacement: createForm }, ...sourceAliases] },
  test: {
    name: 'lite',
    environment: 'jsdom',
    globals: true,
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 30_000,
    include: ['test/core/*.dom.test.ts'],
    // The lite entry refuses a rule for a group: see test/hooks/lite.dom.test.tsx.
    exclude: ['test/core/groups.dom.test.ts'],
    setupFiles: ['test/lite/skip-missing.ts'],
  },
};
