// The Vitest projects that run test/hooks again. The `jsdom` project runs it on plain React 19.
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration, ViteUserConfig } from 'vitest/config';
import { compileTests } from './compiler';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

function project(name: string, vite: ViteUserConfig = {}): TestProjectInlineConfiguration {
  return {
    ...vite,
    extends: true,
    test: {
      ...vite.test,
      name,
      environment: 'jsdom',
      globals: true,
      include: ['test/{hooks,matrix}/**/*.dom.test.{ts,tsx}'],
      setupFiles: ['test/matrix/setup.ts'],
      provide: { reactMode: name },
      // Starting jsdom and React for each file would take longer than the tests do.
      isolate: false,
    },
  };
}

export const matrixProjects = [
  project('react18', {
    resolve: {
      alias: [
        {
          find: /^(react|react-dom)(\/.*)?$/,
          replacement: `${fromHere('../react18/node_modules')}/$1$2`,
        },
        // Its CommonJS build would require the root's React, past the alias above.
        {
          find: /^@testing-library\/react$/,
          replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
        },
      ],
    },
    test: { server: { deps: { inline: [/@testing-library\/react\//] } } },
  }),
  project('strict'),
  project('compiler', { plugins: [compileTests] }),
];
