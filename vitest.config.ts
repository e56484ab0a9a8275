import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.mjs';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.node.test.{ts,tsx}'] } },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          globals: true,
          include: ['test/**/*.dom.test.{ts,tsx}'],
        },
      },
    ],
  },
});
