import { useEffect } from 'react';
import { type AutosaveStatus, autosave } from '../features/autosave';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore } from '../types/store';
import { useStore } from './context';
import { useCommitEffect } from './use-commit-effect';
import { useTracked } from './use-tracked';

/** What `useAutosave` takes. */
export interface AutosaveOptions {
  /** Milliseconds from the last edit to its save. 1,000 by default. */
  wait?: number | undefined;
}

/** What `useAutosave` returns. */
export interface Autosave {
  /** `idle` before the first edit, and when the newest values are invalid and so were not saved. */
  readonly status: AutosaveStatus;
}

/**
 * Calls `config.onSubmit` a moment after the last edit, if the form is valid. It saves too when the
 * form unmounts or the page hides. It never resets the form or moves the focus.
 *
 * @param store - The hook's `store`. Inside a `FormProvider` it can be left out.
 * @example
 * const { status } = useAutosave({ wait: 500 }, store);
 */
export function useAutosave({ wait = 1000 }: AutosaveOptions = {}, store?: FormStore): Autosave {
  const form = kernelOf(useStore('useAutosave', store));
  const { status, setWait, start } = form.use(autosave);
  useCommitEffect(() => setWait(wait), [setWait, wait]);
  useEffect(start, [start]);
  return useTracked(
    () => ({ read: () => ({ status: status() }), subscribe: form.store.subscribe }),
    [form],
  );
}
