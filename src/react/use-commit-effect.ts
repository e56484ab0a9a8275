import { type RefObject, useImperativeHandle } from 'react';

const unused: RefObject<undefined> = { current: undefined };

/** `useLayoutEffect` with no cleanup, but without the warning that React 18 gives on the server. */
export function useCommitEffect(effect: () => undefined, deps?: unknown[]): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the caller names them
  useImperativeHandle(unused, effect, deps);
}
