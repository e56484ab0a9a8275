// Usage: node trial.mjs <bundle> <library> <trial> [<case>]. Prints one trial's figures as JSON.
import { pathToFileURL } from 'node:url';
import { GCProfiler } from 'node:v8';
import { atLimits, formRows, jsonRows, requestOf, small } from './bodies.mjs';
import { libraries } from './libraries.mjs';

const [bundle, library, trial, name] = process.argv.slice(2);
const { parseSubmission, ...adapters } = await import(pathToFileURL(bundle).href);
const resolver = await libraries[library](adapters);

/** The CPU time of all threads, which other work on the machine disturbs less than the clock. */
function milliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let profiler;
let collected = 0;

/** The megabytes allocated on the heap so far: those in use, and those that were collected. */
function allocated() {
  for (const { beforeGC, afterGC } of profiler?.stop().statistics ?? []) {
    collected += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  profiler = new GCProfiler();
  profiler.start();
  return (collected + process.memoryUsage().heapUsed) / 1e6;
}

/**
 * The median growth of a gauge over a call, and the last answer.
 * @param {() => unknown} makeInput
 * @param {{ runs?: number, warmUps?: number, gauge?: () => number, limits?: object }} options
 * @returns {Promise<{ cost: number, answer: { success: boolean, formError?: string } }>}
 */
async function measure(makeInput, { runs = 1, warmUps = 0, gauge = milliseconds, limits } = {}) {
  const samples = [];
  let answer;
  for (let run = -warmUps; run < runs; run++) {
    const input = makeInput();
    answer = undefined;
    const before = gauge();
    answer = await parseSubmission(input, resolver, { limits });
    if (run >= 0) samples.push(gauge() - before);
  }
  return { cost: samples.sort((a, b) => a - b)[runs >> 1], answer };
}

/**
 * The cost of 1,000 and of 10,000 valid rows, as a form and as JSON.
 * @param {Parameters<typeof measure>[1]} options
 * @returns {Promise<number[][]>}
 */
async function grow(options) {
  const table = [];
  for (const rowsOf of [formRows, jsonRows]) {
    const costs = [];
    // The larger goes first, so that the smaller runs on code that is as warm.
    for (const body of [rowsOf(10_000), rowsOf(1000)]) {
      const limits = { entries: 110_000 };
      const { cost, answer } = await measure(() => requestOf(body), { ...options, limits });
      if (!answer.success) throw new Error('Valid rows were refused');
      costs.unshift(cost);
    }
    table.push(costs);
  }
  return table;
}

const trials = {
  async small() {
    const results = [];
    for (const [label, body] of Object.entries(small)) {
      if (Buffer.byteLength(body[1]) >= 1000) throw new Error(`"${label}" is not under 1 kB`);
      const { cost, answer } = await measure(() => requestOf(body), { runs: 7, warmUps: 5 });
      results.push({ label, cost, bytes: Buffer.byteLength(JSON.stringify(answer)) });
    }
    return results;
  },
  async limit() {
    const body = atLimits[name]();
    const { cost, answer } = await measure(() => requestOf(body));
    return { cost, formError: answer.formError };
  },
  async lines() {
    const { cost, answer } = await measure(() => ({ note: 'x\r\n'.repeat(6_700_000) }));
    return { cost, formError: answer.formError };
  },
  time: () => grow({ runs: 5, warmUps: 1 }),
  memory: () => grow({ warmUps: 1, gauge: allocated }),
};

console.log(JSON.stringify(await trials[trial]()));
profiler?.stop();
