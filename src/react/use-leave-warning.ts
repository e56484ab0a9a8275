import { useEffect } from 'react';
import { leaveWarning } from '../features/leave-warning';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore } from '../types/store';
import { useStore } from './context';

/**
 * Asks the browser to confirm before a page with unsaved edits is closed or reloaded. It never
 * renders the component.
 *
 * @param store - The hook's `store`. Inside a `FormProvider` it can be left out.
 * @returns `shouldBlock`, for a router's blocker. It is false for a navigation that the submit itself starts.
 * @example
 * const blocker = useBlocker(useLeaveWarning(store));
 */
export function useLeaveWarning(store?: FormStore): () => boolean {
  const { shouldBlock, start } = kernelOf(useStore('useLeaveWarning', store)).use(leaveWarning);
  useEffect(start, [start]);
  return shouldBlock;
}
