import type { AdapterContext } from '../../src/data/adapter-marks';
import { type Conversion, convert } from '../../src/data/convert';
import type { Expectation, Notation } from '../../src/data/expectation';
import type { Source } from '../../src/data/group-names';
import type { RawValue } from '../../src/data/resolver';

/** Gives the last conversion with the changed names made again, if it is still of any use. */
type Patch = (basis: unknown[], context: AdapterContext) => Conversion | undefined;

/** Like `convert`, but patches the last keystroke's result where the form offers a `memo`. */
export function reconvert(
  root: Expectation,
  values: Record<string, RawValue>,
  context: AdapterContext,
  notation: Notation,
): Conversion {
  const { memo, posted, held, unsent, isCanonical } = context;
  // Data that is handed out may share objects with the input, so that input is never kept.
  if (!memo || context.onData) return convert(root, values, context, notation);

  const basis = [root, values, notation.timeZone, notation.separators];
  // The conversion reads the form's callbacks from here, so that it always asks the newest run's.
  const callbacks = { posted, held, unsent, isCanonical };
  const patched = (memo.kept as Patch | undefined)?.(basis, callbacks);
  memo.changed.clear();
  if (patched) return patched;

  const byName = new Map<string, () => void>();
  /** Dates, lists and the like, which the app's code could have changed: made again on each run. */
  const mutable = new Set<() => void>();
  const conversion = convert(
    root,
    values,
    callbacks,
    notation,
    (sources: Source[], update, first) => {
      const watch = (value: unknown): void => {
        if (value && typeof value === 'object') mutable.add(redo);
      };
      const redo = (): void => {
        for (const { name } of sources) conversion.refused.delete(name);
        watch(update());
      };
      for (const { name } of sources) byName.set(name, redo);
      watch(first);
    },
  );
  memo.kept = ((newBasis, newCallbacks) => {
    if (conversion.busy || conversion.pastLimit) return;
    if (basis.some((part, index) => part !== newBasis[index])) return;
    Object.assign(callbacks, newCallbacks);
    conversion.slots = 0;
    const updates = new Set<(() => void) | undefined>(mutable);
    for (const name of memo.changed) updates.add(byName.get(name));
    for (const redo of updates) redo?.();
    return conversion;
  }) satisfies Patch;
  return conversion;
}
