// Usage: npm run bench [-- --rounds 15 --sizes 10,100,1000 --only floor,rapid-form]
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { openLab } from './browser.mjs';
import { report, VIRTUAL_ROWS } from './report.mjs';

const PEERS = ['react-hook-form', 'mantine', 'conform', 'tanstack'];
const WARM_UP_ROUNDS = 2;
/** A trial that takes longer than this many milliseconds sits out the next two rounds. */
const SLOW = 1500;

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '15' },
    sizes: { type: 'string', default: '10,100,1000' },
    only: {
      type: 'string',
      default: ['floor', 'rapid-form', 'rapid-form-own', 'rapid-form-plain', ...PEERS].join(),
    },
  },
});
const contenders = options.only.split(',');
const sizes = options.sizes.split(',').map(Number);
const lab = await openLab();

/** Every sample, by what was measured and then by contender. @type {Map<string, Map<string, number[]>>} */
const samples = new Map();

/**
 * @param {string} measure
 * @param {string} contender
 * @param {number} value
 * @returns {void}
 */
function record(measure, contender, value) {
  const row = samples.get(measure) ?? new Map();
  samples.set(measure, row.set(contender, [...(row.get(contender) ?? []), value]));
}

/**
 * Runs trials in rounds. Each round takes every trial and contender in turn, from a different
 * start, so that a slow spell of the machine falls on all alike.
 * @param {string[]} names The contenders.
 * @param {[label: string, trial: string, ...args: unknown[]][]} trials
 * @returns {Promise<void>}
 */
async function compare(names, trials) {
  const pages = await Promise.all(names.map((name) => lab.open(name)));
  const nextRound = new Map();
  for (let round = -WARM_UP_ROUNDS; round < Number(options.rounds); round++) {
    process.stderr.write('.');
    for (const [label, trial, ...args] of trials) {
      for (let turn = 0; turn < names.length; turn++) {
        const index = (turn + round + WARM_UP_ROUNDS) % names.length;
        const pairing = `${label} ${names[index]}`;
        if (round < nextRound.get(pairing)) continue;
        const start = performance.now();
        const timings = await pages[index].evaluate(
          ([name, given]) => trials[name](...given),
          [trial, args],
        );
        if (performance.now() - start > SLOW) nextRound.set(pairing, round < 0 ? 0 : round + 3);
        // Otherwise this page's layout and garbage collection would fall on the next one's trial.
        await pages[index].evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
        await sleep(50);
        for (const [action, time] of round < 0 ? [] : Object.entries(timings)) {
          record(`${action} ${label}`, names[index], time);
        }
      }
    }
  }
  await Promise.all(pages.map((page) => page.close()));
}

/**
 * The JavaScript heap that a mounted form holds, after garbage collection.
 * @param {string} contender
 * @param {number} size
 * @param {boolean} [isVirtual]
 * @returns {Promise<void>}
 */
async function weigh(contender, size, isVirtual) {
  const page = await lab.open(contender);
  const session = await page.context().newCDPSession(page);
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  // So that compiled code is not counted.
  await page.evaluate(() => trials.fields(10, false));
  const before = await heap();
  await page.evaluate((given) => trials.hold(...given), [size, isVirtual]);
  record(
    `memory ${isVirtual ? 'virtual ' : ''}${size}`,
    contender,
    ((await heap()) - before) / 1e6,
  );
  await page.close();
}

try {
  await compare(contenders, [
    ...sizes.map((size) => [`rule ${size}`, 'fields', size, false]),
    ...sizes.map((size) => [`zod ${size}`, 'fields', size, true]),
    ['row 1000', 'rows', 1000],
  ]);
  for (const contender of contenders) await weigh(contender, 1000);

  const growing = contenders.filter((name) => name === 'floor' || name === 'rapid-form');
  await compare(
    growing,
    [1000, 10_000].map((size) => [`growth ${size}`, 'fields', size, false]),
  );
  for (const contender of growing) await weigh(contender, 10_000);

  const controlling = contenders.filter((name) => /^(rapid-form|react-hook-form)$/.test(name));
  await compare(controlling, [['widgets', 'widgets', 200]]);
  await compare(
    ['rapid-form'],
    VIRTUAL_ROWS.map((size) => [`virtual ${size}`, 'virtual', size]),
  );
  for (const size of VIRTUAL_ROWS) await weigh('rapid-form', size, true);
} finally {
  await lab.close();
}

console.log(
  `\n\nChromium ${lab.version}, ${cpus().length} × ${cpus()[0].model}, ${options.rounds} rounds\n`,
);
console.log(report(samples, contenders, PEERS));
