/**
 * What `npm test` runs, in order: each step's name, then its shell commands. Commands start in
 * the top folder, and a step stops at its first failing one. A step that uses a folder with its
 * own package.json starts with `node scripts/install.mjs <folder>`.
 * @type {Record<string, string[]>}
 */
export const steps = {
  lint: ['biome check --error-on-warnings .'],
  types: ['tsc', 'tsc -p examples/sign-up', 'tsc -p test/types'],
  'doc-code': [
    'node scripts/install.mjs docs test/kits examples/react-router',
    'node test/types/check-doc-code.mjs',
  ],
  api: [
    'node scripts/install.mjs test/api',
    'node test/api/report.mjs',
    'tsc -p test/api/consumer',
    'node test/api/node_modules/typescript/bin/tsc -p test/api/tsconfig.newest.json',
    'node test/api/node_modules/typescript-oldest/bin/tsc -p test/api/tsconfig.oldest.json',
  ],
  node: ['vitest run --project node'],
  jsdom: ['vitest run --project jsdom'],
  lite: ['vitest run --project lite'],
  react: [
    'node scripts/install.mjs test/react18',
    'vitest run --project "react18*" --project strict --project "compiler*"',
  ],
  build: ['tsup'],
  size: ['node scripts/size.mjs'],
  package: ['vitest run --project package'],
  chromium: [
    'node scripts/install.mjs test/kits',
    'node scripts/install-browser.mjs chromium',
    'vitest run --project chromium',
  ],
  firefox: [
    'node scripts/install.mjs test/kits',
    'node scripts/install-browser.mjs firefox',
    'vitest run --project firefox',
  ],
  apps: [
    'node scripts/install-browser.mjs chromium',
    'node scripts/build-apps.mjs examples/next examples/react-router',
    'vitest run --project apps',
  ],
  site: [
    'npm run docs:build',
    'tsc -p docs',
    'node scripts/install-browser.mjs chromium',
    'vitest run --project site',
  ],
};
