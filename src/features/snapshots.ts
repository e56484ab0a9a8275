import type { Feature } from '../kernel/contract/form';
import type { AnyState } from '../types/untyped';

/** `getState`: the state as an object that never changes. */
export const snapshots: Feature = ({ store, values, display }) => {
  const { live } = store;
  let newest: AnyState;
  let takenAt: number;

  function take(): AnyState {
    let isValid: boolean | undefined;
    // What would cost more in a larger form is worked out only if it is read.
    const lazy: Record<string, (() => unknown) | undefined> = {
      values: values.record.capture(),
      errors: display.record.capture(),
      isValid: () => (isValid ??= live.isValid),
    };
    const taken = {};
    for (const key in live) {
      const get = lazy[key];
      const member = get ? { get } : { value: live[key as keyof AnyState] };
      Object.defineProperty(taken, key, { ...member, enumerable: true });
    }
    return taken as AnyState;
  }

  return {
    hooks: {
      snapshot() {
        if (takenAt !== store.version) newest = take();
        takenAt = store.version;
        return newest;
      },
    },
  };
};
