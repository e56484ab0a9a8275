import { isFieldName, toKey } from '../data/names';
import type { SubmitResult } from '../data/resolver';
import { same } from '../data/same';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';

/** Whether an answer says that the submission failed. */
export function hasFailed(result: unknown): result is SubmitResult<unknown> {
  const { success, errors, formError } = (result ?? {}) as SubmitResult<unknown>;
  return success === false || !!formError || Object.values(errors ?? {}).some(Boolean);
}

/** The fields whose error came from a result or from `setErrors`. */
export function withServerErrors(errors: Errors): FieldState[] {
  return [...errors.failing].filter((field) => field.failure?.code === 'server');
}

/**
 * Shows errors that came from outside. `sent` holds the fields as they were named when the form
 * was submitted, so that an error finds a row that has been renumbered since.
 */
export function showServerErrors(
  registry: Fields,
  errors: Errors,
  { errors: messages, formError }: SubmitResult<unknown>,
  sent?: Map<string, FieldState>,
): void {
  const entries = Object.entries(messages ?? {}).filter(([name]) => !name || isFieldName(name));
  if (formError) entries.push(['', formError]);
  for (const [name, message] of entries) {
    const original = sent?.get(toKey(name));
    const field = original?.elements.length ? original : registry.ensure(name);
    // Its field has been removed. One that was only mounted anew still takes the error.
    const isGone =
      original?.baseline !== undefined &&
      field !== original &&
      (!field.elements.length || (/\.\d/.test(field.key) && !same(field.value, original.value)));
    if (isGone) continue;
    if (message) {
      errors.serverCount++;
      errors.show(field, { code: 'server', message });
    } else if (field.failure?.code === 'server') errors.show(field);
  }
}
