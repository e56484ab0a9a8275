// The Vitest projects that run test/hooks again. The `jsdom` and `node` projects run it on plain
// React 19.
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration, ViteUserConfig } from 'vitest/config';
import { compileTests } from './compiler.ts';

const react18 = fileURLToPath(new URL('../react18/node_modules', import.meta.url));

const modes = {
  react18: {
    resolve: {
      alias: [
        { find: /^(react|react-dom)(\/.*)?$/, replacement: `${react18}/$1$2` },
        // Its CommonJS build would require the root's React, past the alias above.
        {
          find: /^@testing-library\/react$/,
          replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
        },
      ],
    },
    test: { server: { deps: { inline: [/@testing-library\/react\//] } } },
  },
  strict: {},
  compiler: { plugins: [compileTests] },
} satisfies Record<string, ViteUserConfig>;

function project(mode: keyof typeof modes, test: object): TestProjectInlineConfiguration {
  const config: ViteUserConfig = modes[mode];
  return {
    ...config,
    extends: true,
    // Starting jsdom and React for each file would take longer than the tests do.
    test: { ...config.test, ...test, provide: { reactMode: mode }, isolate: false },
  };
}

export const matrixProjects = [
  ...(['react18', 'strict', 'compiler'] as const).map((mode) =>
    project(mode, {
      name: mode,
      environment: 'jsdom',
      globals: true,
      include: ['test/{hooks,matrix}/**/*.dom.test.{ts,tsx}'],
      setupFiles: ['test/matrix/setup.ts'],
    }),
  ),
  // StrictMode does nothing on a server.
  ...(['react18', 'compiler'] as const).map((mode) =>
    project(mode, {
      name: `${mode}-server`,
      include: ['test/{hooks,matrix}/**/*.node.test.tsx'],
    }),
  ),
];
