// To explore further: MODEL_SEED=7 MODEL_RUNS=2000 npx vitest run --project jsdom test/model/model
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play, tally } from './play';
import { sequences, setups } from './steps';

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 150);

test('whatever is done to a form, its state is true, only valid data is submitted and no text is lost', {
  timeout: numRuns * 2000,
}, async () => {
  await fc.assert(fc.asyncProperty(setups, sequences, play), { seed, numRuns });

  // Steps that never reached these would pass for nothing.
  expect(tally.delivered).toBeGreaterThan(numRuns / 10);
  expect(tally.refused).toBeGreaterThan(numRuns / 10);
  expect(tally.outOfOrder).toBeGreaterThan(numRuns / 20);
  expect(tally.spared).toBeGreaterThan(0);
});
