// Usage: node bench/server.mjs [--only Yup,Joi] [--parts small,limits,growth] [--cases textLength]
// What a request costs parseSubmission with each library, in processes with a 256 MB heap.
// It needs only the root's packages.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { atLimits } from './server/bodies.mjs';
import { libraries } from './server/libraries.mjs';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: Object.keys(libraries).join() },
    parts: { type: 'string', default: 'small,limits,growth' },
    cases: { type: 'string', default: '' },
  },
});
const names = options.only.split(',');
const folder = mkdtempSync(join(tmpdir(), 'rapid-form-bench-'));
const bundle = join(folder, 'bundle.mjs');

/**
 * Runs a trial in a process of its own. Gives nothing if that ran out of memory or time.
 * @param {...string} args
 * @returns {any}
 */
function run(...args) {
  const script = fileURLToPath(new URL('./server/trial.mjs', import.meta.url));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', script, bundle, ...args],
    { encoding: 'utf8', timeout: 120_000 },
  );
  if (status === 0) return JSON.parse(stdout);
  if (status === 1) throw new Error(stderr);
  process.exitCode = 1;
}

/** @type {(...cells: unknown[]) => void} */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** @type {(...titles: string[]) => void} */
function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow('---', ...titles.slice(1).map(() => '--:'));
}

const parts = {
  small() {
    printHead('Under 1 kB', 'Slowest body', 'ms', 'Largest answer', 'kB');
    for (const name of names) {
      const results = run(name, 'small');
      const [slowest] = results.toSorted((a, b) => b.cost - a.cost);
      const [largest] = results.toSorted((a, b) => b.bytes - a.bytes);
      const kilobytes = (largest.bytes / 1000).toFixed(0);
      printRow(name, slowest.label, slowest.cost.toFixed(1), largest.label, kilobytes);
    }
  },
  limits() {
    printHead('ms at a limit (* refused whole)', ...names);
    const cases = [
      ...Object.keys(atLimits).map((label) => [label, 'limit']),
      ['20 MB of short lines, already parsed', 'lines'],
    ];
    for (const [label, trial] of cases.filter(([one]) => new RegExp(options.cases).test(one))) {
      const results = names.map((name) => run(name, trial, label));
      printRow(
        label,
        ...results.map((one) => (one ? one.cost.toFixed(0) + (one.formError ? '*' : '') : 'died')),
      );
    }
  },
  growth() {
    printHead('1,000 → 10,000 rows', 'Form, ms', 'JSON, ms', 'Form, MB', 'JSON, MB');
    const show = ([few, many]) =>
      `${few.toFixed(0)} → ${many.toFixed(0)} (${(many / few).toFixed(1)}×)`;
    for (const name of names) {
      const cells = ['time', 'memory'].map((trial) => run(name, trial)?.map(show) ?? ['died', '']);
      printRow(name, ...cells.flat());
    }
  },
};

try {
  await build({
    stdin: {
      contents: ['src/server/index', 'resolvers/zod', 'resolvers/yup', 'resolvers/standard']
        .map((entry) => `export * from './${entry}';`)
        .join('\n'),
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    outfile: bundle,
  });
  console.log(`parseSubmission on Node ${process.version}, in CPU time`);
  for (const part of options.parts.split(',')) parts[part]();
} finally {
  rmSync(folder, { recursive: true });
}
