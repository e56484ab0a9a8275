import { isFieldName, toKey } from '../data/names';
import type { SubmitResult } from '../data/resolver';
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
    const field = original && registry.has(original) ? original : registry.ensure(name);
    // The row that it was meant for is gone, and another has taken its name.
    if (original && field !== original && [...(sent?.values() ?? [])].includes(field)) continue;
    if (message) errors.show(field, { code: 'server', message });
    else if (field.failure?.code === 'server') errors.show(field);
  }
}
