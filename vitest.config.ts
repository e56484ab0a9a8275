import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { sourceAliases } from './scripts/entries.mjs';
import { shortenSource } from './scripts/short-names.mjs';
import { liteProject } from './test/lite/project.ts';
import { matrixProjects } from './test/matrix/projects.ts';

/** A project whose tests run in Node and drive a real browser: see test/browser/rig/index.ts. */
function browserProject(
  browserName: 'chromium' | 'firefox',
  folders: string[],
  groupOrder: number,
  name: string = browserName,
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: folders.map((folder) => `${folder}/**/*.browser.test.ts`),
      provide: { browserName },
      // Each worker keeps one browser for all its files, and one project runs at a time.
      isolate: false,
      maxWorkers: 2,
      sequence: { groupOrder },
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  plugins: [shortenSource],
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    maxWorkers: '100%',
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
          // Starting jsdom and React for each file would take longer than the tests do.
          isolate: false,
          setupFiles: ['test/matrix/setup.ts'],
          include: ['test/**/*.dom.test.{ts,tsx}'],
        },
      },
      ...matrixProjects,
      liteProject,
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.node.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 900_000,
        },
      },
      browserProject('chromium', ['test', 'examples/sign-up'], 1),
      browserProject('firefox', ['test'], 2),
      {
        extends: true,
        test: {
          ...browserProject('chromium', [], 3).test,
          name: 'site',
          include: ['docs/test/*.test.ts'],
        },
      },
      // Apart from the rest, since these need the production builds that their step makes.
      browserProject('chromium', ['examples/next', 'examples/react-router'], 3, 'apps'),
    ],
  },
});
