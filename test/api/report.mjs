// Usage: node test/api/report.mjs [--update]
// Builds the package's declarations into this folder's node_modules, as an app would have them, and
// compares each entry's API with its committed report.
import { copyFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entries } from '../../scripts/entries.mjs';
import { root, run } from '../../scripts/run.mjs';

const here = join(root, 'test/api');
const installed = join(here, 'node_modules/rapid-form');
const update = process.argv.includes('--update');

/**
 * @param {string} entry
 * @returns {string}
 */
function declarationsOf(entry) {
  return join(here, 'dist', `${entry}.d.ts`);
}

/**
 * @param {string} entry
 * @returns {ExtractorConfig}
 */
function configFor(entry) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: here,
      mainEntryPointFilePath: declarationsOf(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: Object.keys(entries).map(declarationsOf),
          compilerOptions: {
            strict: true,
            target: 'es2022',
            module: 'preserve',
            types: [],
            skipDefaultLibCheck: true,
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.replace('/', '-'),
        reportFolder: join(here, 'reports'),
        reportTempFolder: join(here, 'dist/reports'),
        // A type that is not exported can break an app all the same.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}

if (!run('tsup --silent --dts-only --format esm --out-dir test/api/dist')) process.exit(1);
rmSync(installed, { recursive: true, force: true });
cpSync(join(here, 'dist'), join(installed, 'dist'), { recursive: true });
copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));

const compilerState = CompilerState.create(configFor('index'));
const failed = Object.keys(entries).filter((entry) => {
  const options = { compilerState, localBuild: update, printApiReportDiff: !update };
  return !Extractor.invoke(configFor(entry), options).succeeded;
});
if (failed.length > 0) {
  console.error(`\nThe API of ${failed.join(', ')} differs from its report in test/api/reports.`);
  console.error('If that is meant, run `npm run api:update` and commit the reports.');
  process.exitCode = 1;
}
