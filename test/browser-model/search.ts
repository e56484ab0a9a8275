// Looks for a case that breaks a promise, and shrinks it.
import fc from 'fast-check';
import type { Case } from './case';
import type { Driver } from './driver';
import { Fault } from './model/fault';
import type { Tally } from './model/model';
import { Player } from './player';

/** Shrinking stops after this many milliseconds, with the smallest case so far. */
export const shrinkTime = 90_000;

/** Plays one case. If it fails, gives its story and the way to play it again. */
export async function failureOf(driver: Driver, played: Case, tally: Tally) {
  const player = new Player(driver, played, tally);
  try {
    await player.play();
    return undefined;
  } catch (error) {
    const reason = error instanceof Fault ? error.message : (error as Error).stack;
    const replay = `To play it again: MODEL_REPLAY='${JSON.stringify(played)}'`;
    return [reason, '', ...player.story, '', replay].join('\n');
  }
}

export async function search(
  driver: Driver,
  cases: fc.Arbitrary<Case>,
  { seed, numRuns }: { seed: number; numRuns: number },
  tally: Tally,
): Promise<string | undefined> {
  let smallest: string | undefined;
  let deadline = Number.POSITIVE_INFINITY;
  const property = fc.asyncProperty(cases, async (played) => {
    if (Date.now() > deadline) return true;
    const failure = await failureOf(driver, played, tally);
    if (failure && !smallest) deadline = Date.now() + shrinkTime;
    smallest = failure ?? smallest;
    return !failure;
  });
  const details = await fc.check(property, { seed, numRuns });
  if (!details.failed) return undefined;
  return `${smallest ?? details.errorInstance}\n(Found in run ${details.numRuns}.)`;
}
