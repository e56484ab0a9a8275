// Usage: node scripts/install.mjs . bench && node bench/flows.mjs
// A keystroke at 1,000 fields with a draft and autosave on, against one without. Fails above 1.2 times.
import { openLab } from './browser.mjs';

const FIELDS = 1000;
const KEYSTROKES = 500;
const WARM_UPS = 3;
const ROUNDS = 15;
const MOST_TIMES = 1.2;

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const lab = await openLab();
try {
  const page = await lab.open(
    'flows',
    `import { trial } from './page/flows'; window.trial = trial;`,
  );
  const rounds = [];
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const pair = {};
    // Each goes first in turn, so that neither always meets the other's garbage.
    for (const hasFlows of round % 2 ? [true, false] : [false, true]) {
      pair[hasFlows ? 'on' : 'off'] = await page.evaluate(
        (given) => window.trial(...given),
        [FIELDS, hasFlows, KEYSTROKES],
      );
    }
    if (round >= 0) rounds.push(pair);
  }
  const micro = (side) => (median(rounds.map((pair) => pair[side].keystroke)) * 1000).toFixed(1);
  const times = median(rounds.map(({ on, off }) => on.keystroke / off.keystroke));
  console.log(`Chromium ${lab.version}, ${FIELDS} fields, medians of ${ROUNDS} rounds`);
  console.log(`A keystroke: ${micro('off')} µs, and ${micro('on')} µs with a draft and autosave`);
  console.log(`That is ${times.toFixed(2)} times, of at most ${MOST_TIMES}`);
  console.log(
    `A draft's write and a save: ${median(rounds.map(({ on }) => on.flush)).toFixed(1)} ms`,
  );
  if (times > MOST_TIMES) process.exitCode = 1;
} finally {
  await lab.close();
}
