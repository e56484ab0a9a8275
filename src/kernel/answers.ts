import type { Refusal } from './contract/attempt';
import type { Form } from './contract/form';
import { flattenErrors } from './flatten-errors';

/** The shapes in which apps, servers and their clients report on a request. */
interface Answer extends Refusal {
  success?: unknown;
  ok?: unknown;
  error?: unknown;
}

function textOf(error: unknown): unknown {
  const text = typeof error === 'string' ? error : (error as Error | undefined)?.message;
  return typeof text === 'string' && text;
}

/** What an answer has against a submit, or nothing if it is a success. */
export function refusalIn(answer: unknown, { fields, settings }: Form): Refusal | undefined {
  const { success, ok, error, errors, formError } = (answer ?? {}) as Answer;
  const hasMessage = [
    ...flattenErrors(fields, { '': formError }),
    ...flattenErrors(fields, errors),
  ].some(([, message]) => message);
  // `onSubmit: (data) => fetch(...)` resolves even when the server refuses.
  const isUnexplained = (ok === false || error) && !hasMessage;
  if (!hasMessage && !isUnexplained && success !== false) return;
  return {
    errors,
    formError: formError || textOf(error) || (isUnexplained && settings.word('unexpected')),
  };
}

/** The answer that stands for what a handler threw. */
export function answerOfError(error: unknown): Answer {
  console.error(error);
  return { ok: false, error };
}
