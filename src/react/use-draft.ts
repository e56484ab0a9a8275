import { useEffect } from 'react';
import type { FieldName } from '../data/shape';
import { type DraftOptions, draft } from '../features/draft';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore } from '../types/store';
import { useStore } from './context';
import { useCommitEffect } from './use-commit-effect';
import { useTracked } from './use-tracked';

/** What `useDraft` returns. */
export interface Draft {
  /** Whether a draft has been brought back, until the form is reset or submitted. */
  readonly isRestored: boolean;
  /** Removes the draft, and resets the form. */
  readonly discard: () => void;
}

/**
 * Keeps a form's edits in `localStorage`, and brings them back after a reload. It never stores a
 * file, a password or a card number. A successful submit or a reset removes the draft.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * const { isRestored, discard } = useDraft({ key: 'checkout' }, store);
 */
export function useDraft<Shape = unknown>(
  options: DraftOptions<FieldName<Shape>>,
  store?: FormStore<Shape>,
): Draft {
  const form = kernelOf(useStore('useDraft', store));
  const { isRestored, configure, start, discard } = form.use(draft);
  const { key } = options;
  useCommitEffect(() => configure(options));
  useEffect(() => start(key), [start, key]);
  return useTracked(
    () => ({
      read: () => ({ isRestored: isRestored(), discard }),
      subscribe: form.store.subscribe,
    }),
    [form],
  );
}
