import { useInsertionEffect, useMemo } from 'react';
import { toKey } from '../data/names';
import type { FieldName } from '../data/shape';
import { steps } from '../features/steps';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore } from '../types/store';
import { useStore } from './context';
import { useCommitEffect } from './use-commit-effect';
import { useSnapshot } from './use-snapshot';

/** What `useSteps` returns. Each function keeps its identity. */
export interface Steps<Step extends string = string> {
  /** The name of the step to show. */
  readonly step: Step;
  /** Its place among the steps, from 0. */
  readonly index: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** Validates the step, and moves on or focuses its first error. Resolves to whether it moved. */
  readonly next: () => Promise<boolean>;
  /** Moves one step back, and validates nothing. */
  readonly back: () => void;
  /** Goes to a step. Forwards, it does as `next` for each on the way. Resolves to whether it got there. */
  readonly goTo: (step: Step) => Promise<boolean>;
}

/**
 * Splits a form into steps, which may be hidden or unmounted. A submit before the last step acts
 * as `next()`, and an error from a submit opens its step.
 *
 * @param fields - The fields or groups of each step, in order. The list may change between renders, and a step that is `undefined` is left out.
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * const { step, isLast, back } = useSteps({ contact: ['email'], review: [] }, store);
 */
export function useSteps<Shape = unknown, Step extends string = string>(
  fields: { readonly [Name in Step]?: readonly FieldName<Shape>[] | undefined },
  store?: FormStore<Shape>,
): Steps<Step>;
export function useSteps(
  fields: Record<string, readonly string[] | undefined>,
  store?: FormStore,
): Steps {
  const form = kernelOf(useStore('useSteps', store));
  const { stepIn, show, stop, next, back, goTo } = form.use(steps);
  const keys = Object.fromEntries(
    Object.entries(fields).flatMap(([name, names]) => (names ? [[name, names.map(toKey)]] : [])),
  );
  const names = Object.keys(keys);
  const step = useSnapshot(
    () => ({ read: () => stepIn(names), subscribe: form.store.subscribe }),
    [form, `${names}`],
  );
  const index = names.indexOf(step);
  const isLast = index === names.length - 1;

  useInsertionEffect(() => stop, [stop]);
  useCommitEffect(() => show(keys, step));
  return useMemo(
    () => ({ step, index, isFirst: !index, isLast, next, back, goTo }),
    [step, index, isLast, next, back, goTo],
  );
}
