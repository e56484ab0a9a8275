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

/** @type {(samples: number[]) => number} */
const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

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
    if (/could not be checked/.test(answer.formError)) throw new Error('The resolver threw');
  }
  return { cost: median(samples), answer };
}

/**
 * The median cost of 1,000 and of 10,000 valid rows, as a form and as JSON.
 * @param {{ rounds: number, gauge?: () => number }} options
 * @returns {Promise<number[][]>}
 */
async function grow({ rounds, gauge }) {
  // A round reads as many rows at either size, so that each pays for collecting its own garbage.
  async function meanCost(body, calls) {
    let sum = 0;
    for (let call = 0; call < calls; call++) {
      const options = { gauge, limits: { entries: 110_000 } };
      const { cost, answer } = await measure(() => requestOf(body), options);
      if (!answer.success) throw new Error('Valid rows were refused');
      sum += cost;
    }
    return sum / calls;
  }

  const table = [];
  for (const rowsOf of [formRows, jsonRows]) {
    const [few, many] = [rowsOf(1000), rowsOf(10_000)];
    const samples = [[], []];
    await meanCost(many, 1);
    for (let round = 0; round < rounds; round++) {
      samples[0].push(await meanCost(few, 10));
      samples[1].push(await meanCost(many, 1));
    }
    table.push(samples.map(median));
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
  time: () => grow({ rounds: 5 }),
  memory: () => grow({ rounds: 1, gauge: allocated }),
};

console.log(JSON.stringify(await trials[trial]()));
profiler?.stop();
