import { isFieldName, toKey } from '../data/names';
import type { SubmitResult } from '../data/resolver';
import { same } from '../data/same';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';

/** Many servers give a list of texts for each field. React would run them together. */
function firstOf(message: unknown): unknown {
  return Array.isArray(message) && message.every((part) => typeof part === 'string')
    ? message[0]
    : message;
}

/** Whether an answer says that the submission failed. */
export function hasFailed(result: unknown): result is SubmitResult<unknown> {
  const { success, errors, formError } = (result ?? {}) as SubmitResult<unknown>;
  return success === false || [formError, ...Object.values(errors ?? {})].some(firstOf);
}

/** The fields whose error came from a result or from `setErrors`. */
export function withServerErrors(errors: Errors): FieldState[] {
  return [...errors.failing].filter((field) => field.failure?.code === 'server');
}

/**
 * Shows errors that came from outside. `sent` holds the fields as they were named when the form
 * was submitted, so that an error finds a row that has been renumbered since. Returns the fields
 * that it gave an error.
 */
export function showServerErrors(
  registry: Fields,
  errors: Errors,
  { errors: messages, formError }: SubmitResult<unknown>,
  sent?: Map<string, FieldState>,
): FieldState[] {
  const shown: FieldState[] = [];
  const entries = Object.entries(messages ?? {}).filter(([name]) => !name || isFieldName(name));
  if (firstOf(formError)) entries.push(['', formError]);
  for (const [name, given] of entries) {
    const message = firstOf(given);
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
      shown.push(field);
      errors.show(field, { code: 'server', message });
    } else if (field.failure?.code === 'server') errors.show(field);
  }
  return shown;
}
