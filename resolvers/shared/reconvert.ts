import type { AdapterContext } from '../../src/data/adapter-marks';
import { type Conversion, convert, type Settings } from '../../src/data/convert';
import type { Expectation } from '../../src/data/expectation';
import type { RawValue } from '../../src/data/resolver';

type Update = () => unknown;

interface Kept {
  root: Expectation;
  values: Record<string, RawValue>;
  settings: Settings;
  /** The conversion reads the form's callbacks from here, so that it always asks the newest run's. */
  context: AdapterContext;
  /** `busy` while a run that has not answered may still read the input. */
  conversion: Conversion & { busy?: boolean };
  byName: Map<string, Update>;
  /** Dates, lists and the like, which the app's code could have changed: made again on each run. */
  mutable: Set<Update>;
}

/** Like `convert`, but patches the last keystroke's result where the form offers a `memo`. */
export function reconvert(
  root: Expectation,
  values: Record<string, RawValue>,
  context: AdapterContext,
  settings: Settings,
): Conversion {
  const { memo, posted, held, isCanonical } = context;
  // Data that is handed out may share objects with the input, so that input is never kept.
  if (!memo || context.onData) return convert(root, values, context, settings);

  const ownContext = { posted, held, isCanonical };
  let kept = memo.kept as Kept | undefined;
  if (
    kept?.root === root &&
    kept.values === values &&
    kept.settings.timeZone === settings.timeZone &&
    kept.settings.separators === settings.separators &&
    !kept.conversion.busy &&
    !kept.conversion.pastLimit
  ) {
    Object.assign(kept.context, ownContext);
    const updates = new Set<Update | undefined>(kept.mutable);
    for (const name of memo.changed) updates.add(kept.byName.get(name));
    for (const update of updates) {
      if (update && isMutable(update())) kept.mutable.add(update);
    }
  } else {
    const byName = new Map<string, Update>();
    const mutable = new Set<Update>();
    const conversion = convert(root, values, ownContext, settings, (sources, update, value) => {
      for (const { name } of sources) byName.set(name, update);
      if (isMutable(value)) mutable.add(update);
    });
    kept = { root, values, settings, context: ownContext, conversion, byName, mutable };
    memo.kept = kept;
  }
  memo.changed.clear();
  return kept.conversion;
}

function isMutable(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
