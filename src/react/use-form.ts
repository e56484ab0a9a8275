import { useEffect, useImperativeHandle, useInsertionEffect, useState } from 'react';
import type { Feature } from '../kernel/contract/form';
import type { AnyConfig } from '../types/untyped';
import { createBinding } from './binding';
import { viewOf } from './form-view';
import { useCommitEffect } from './use-commit-effect';
import { isEcho } from './use-snapshot';
import { useTracked } from './use-tracked';

/** `useRapidForm` for any preset. */
export function useForm<View extends object>(
  features: Feature[],
  config: AnyConfig | undefined,
): View {
  const [binding] = useState(() => createBinding(features, config));
  // StrictMode renders twice, and only the first of the two can tell.
  if (isEcho()) binding.onEcho();
  // An effect, so that the config of a render that is thrown away never applies.
  useInsertionEffect(() => binding.onRender(config));
  useInsertionEffect(() => binding.onRemove, [binding]);
  useImperativeHandle(binding.onShown, () => true, []);
  useCommitEffect(binding.onCommit);
  useEffect(() => binding.onUnmount, [binding]);
  return useTracked(
    () => viewOf<View>(binding.store, { refValidation: binding.refValidation }),
    [binding],
  );
}
