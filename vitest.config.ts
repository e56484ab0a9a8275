import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { sourceAliases } from './scripts/entries.mjs';
import { matrixProjects } from './test/matrix/projects';

/** A project whose tests run in Node and drive a real browser: see test/browser/rig/index.ts. */
function browserProject(
  browserName: 'chromium' | 'firefox',
  folders: string[],
  groupOrder: number,
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name: browserName,
      include: folders.map((folder) => `${folder}/**/*.browser.test.ts`),
      provide: { browserName },
      // One worker keeps one browser for all files, and one browser runs at a time.
      isolate: false,
      maxWorkers: 1,
      sequence: { groupOrder },
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000, interval: 25 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.node.test.{ts,tsx}'],
          exclude: [...defaultExclude, 'test/package/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          globals: true,
          include: ['test/**/*.dom.test.{ts,tsx}'],
        },
      },
      ...matrixProjects,
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.node.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 900_000,
        },
      },
      browserProject('chromium', ['test', 'examples', 'docs'], 1),
      browserProject('firefox', ['test'], 2),
    ],
  },
});
