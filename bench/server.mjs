// Shows how the time and memory of parseSubmission grow with a submission's entries, and how soon
// one past a limit is refused. Run `node bench/server.mjs`; it needs only the root's packages.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';

const SIZES = [1000, 10_000];

const { outputFiles } = await build({
  stdin: {
    contents: ['src/server/index', 'resolvers/zod', 'resolvers/yup', 'resolvers/standard']
      .map((entry) => `export * from './${entry}';`)
      .join('\n'),
    resolveDir: fileURLToPath(new URL('..', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { parseSubmission, schemaResolver, yupResolver, zodResolver } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const shapeOf = (count, member) => Object.fromEntries(times(count, (i) => [`f${i}`, member()]));
const flat = (count) => times(count, (i) => [`f${i}`, `text ${i}`]);
const rows = (count, quantity = '1,5') =>
  times(count / 2, (i) => [
    [`rows[${i}].name`, `text ${i}`],
    [`rows[${i}].quantity`, quantity],
  ]).flat();
const rowsIn = ({ object, array, string, number }) =>
  object({ rows: array(object({ name: string(), quantity: number() })) });

/** Each gives the entries, the resolver, and whether the submission should pass. */
const cases = {
  'Zod, flat text': (n) => [flat(n), zodResolver(z.object(shapeOf(n, z.string))), true],
  'Zod, rows': (n) => [rows(n), zodResolver(rowsIn(z)), true],
  'Zod, rows, each failing': (n) => [rows(n, 'x'), zodResolver(rowsIn(z)), false],
  'Zod, one repeated name': (n) => [
    times(n, (i) => ['ids', `${i}`]),
    zodResolver(z.object({ ids: z.array(z.number()) })),
    true,
  ],
  'Zod, unknown names of 32 segments': (n) => [
    times(n, (i) => [`f${i}${'.a'.repeat(31)}`, 'x']),
    zodResolver(z.object({})),
    true,
  ],
  'Valibot, rows': (n) => [rows(n), schemaResolver(rowsIn(v)), true],
  'Yup, rows': (n) => [rows(n), yupResolver(rowsIn(yup)), true],
  'Own resolver, rows': (n) => [rows(n), () => ({}), true],
};

const refusals = {
  '200,000 entries': flat(200_000),
  'a name of 1,000,000 characters': [['a'.repeat(1e6), 'x']],
  'a name of 400 segments': [[`a${'.a'.repeat(399)}`, 'x']],
  'rows[999999999].name': [['rows[999999999].name', 'x']],
};

/** The median growth of `gauge` over a call, after as many calls to warm up. */
async function measure([entries, resolver, shouldPass], runs, gauge) {
  const input = new URLSearchParams(entries);
  const samples = [];
  for (let run = -runs; run < runs; run++) {
    globalThis.gc?.();
    const before = gauge();
    const { success } = await parseSubmission(input, resolver);
    if (run >= 0) samples.push(gauge() - before);
    if (success !== shouldPass) throw new Error(`Expected success to be ${shouldPass}`);
  }
  return samples.sort((a, b) => a - b)[runs >> 1];
}

async function measureCases(runs, gauge) {
  const table = {};
  for (const [name, make] of Object.entries(cases)) {
    table[name] = [];
    for (const size of SIZES) table[name].push(await measure(make(size), runs, gauge));
  }
  return table;
}

/**
 * Memory is measured in a process whose young generation is so large that no collection falls
 * inside a call. The heap's growth is then all that the call allocated: an upper bound of its peak.
 */
function measureMemory() {
  const flags = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];
  const script = fileURLToPath(import.meta.url);
  return JSON.parse(execFileSync(process.execPath, [...flags, script, 'memory']));
}

if (process.argv[2] === 'memory') {
  console.log(JSON.stringify(await measureCases(3, () => process.memoryUsage().heapUsed / 1e6)));
} else {
  const now = () => performance.now();
  const milliseconds = await measureCases(15, now);
  const megabytes = measureMemory();
  console.log(`parseSubmission on Node ${process.version}: median time, and memory allocated\n`);
  console.log('| Case | ms at 1,000 | ms at 10,000 | MB at 1,000 | MB at 10,000 |');
  console.log('| --- | --: | --: | --: | --: |');
  for (const name of Object.keys(cases)) {
    const cells = [...milliseconds[name], ...megabytes[name]].map((cell) => cell.toFixed(1));
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
  console.log('\n| Refused | ms |\n| --- | --: |');
  for (const [name, entries] of Object.entries(refusals)) {
    const time = await measure([entries, zodResolver(rowsIn(z)), false], 15, now);
    console.log(`| ${name} | ${time.toFixed(2)} |`);
  }
}
