import { ancestorsOf } from '../data/names';
import { valueAt } from '../data/nest';
import { same } from '../data/same';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';

export interface WatchedData extends Contribution {
  /** Makes a reader of the typed data at a key, or all of it. It gives the same value until that changes. */
  readerOf(key?: string): () => unknown;
}

/** Converts the form only when something that a hook reads has changed, and once for all hooks. */
export const watchedData: Feature<WatchedData> = (form) => {
  /** When each key was last changed, at or beneath it. */
  const changedAt = new Map<string | undefined, number>();
  let clock = 1;
  let allChangedAt = clock;
  let converted: [data: unknown, at: number] = [undefined, 0];

  function expireAll(): void {
    allChangedAt = ++clock;
    changedAt.clear();
    form.store.touch();
  }

  return {
    hooks: {
      regroup: expireAll,
      redefault: expireAll,
      relist: expireAll,
      reconstrain: expireAll,
      reset: expireAll,
      attach: expireAll,
      edit({ key, unseen, source }) {
        // A reader may be of a part of the value.
        if (source?.held && unseen) return expireAll();
        clock++;
        for (const one of [undefined, key, ...ancestorsOf(key)]) changedAt.set(one, clock);
      },
    },

    readerOf(key) {
      let value: unknown;
      let readAt = 0;
      return () => {
        if (readAt >= (changedAt.get(key) ?? allChangedAt)) return value;
        if (converted[1] < clock) converted = [form.hooks.data?.(), clock];
        const now = key === undefined ? converted[0] : valueAt(converted[0], key);
        if (!same(now, value)) value = now;
        readAt = clock;
        return value;
      };
    },
  };
};
