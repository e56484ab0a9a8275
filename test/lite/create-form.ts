// `createForm` with the lite preset. A test that asks for what only the full entry has is skipped.
import { snapshots } from '../../src/features/snapshots';
import { createKernel } from '../../src/kernel/create-kernel';
import { full } from '../../src/presets/full';
import { lite } from '../../src/presets/lite';
import { reactHost } from '../../src/react/host';

const FULL_OPTIONS = ['defaultValues', 'record', 'keepValues', 'result', 'focusOnError'];
const fullStore = createKernel(full, reactHost);

function checked(config) {
  for (const name of FULL_OPTIONS) if (config && name in config) skipForLite(name);
  return config;
}

/** Adds a trap for each member that `whole` has and `part` lacks. */
function guarded(part, whole, enumerable = false) {
  for (const name of Object.keys(whole)) {
    if (!(name in part))
      Object.defineProperty(part, name, { get: () => skipForLite(name), enumerable });
  }
  return part;
}

export function createForm(initial) {
  const store = createKernel([...lite, snapshots], reactHost, checked(initial));
  return guarded(
    {
      ...store,
      configure: (config) => store.configure(checked(config)),
      getState: () => guarded(store.getState(), fullStore.getState(), true),
    },
    fullStore,
  );
}
