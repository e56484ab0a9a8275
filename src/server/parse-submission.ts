import type { AdapterContext } from '../data/adapter-marks';
import { DEFAULT_ARRAY_SLOTS, type Limits, limitMessage } from '../data/limits';
import { nest } from '../data/nest';
import { wordRefusal } from '../data/refusal';
import type { RawValue, ResolverContext, ResolverErrors, SchemaResolver } from '../data/resolver';
import type { Untyped } from '../data/shape';
import { type Received, readEntries } from './read-entries';
import { valuesToRefill } from './refill';
import { surveyNames } from './survey-names';

/** Options of `parseSubmission`. */
export interface SubmissionOptions {
  /** Fields or groups to leave out of a failure's `values`, beside files and secret-looking names. */
  omit?: readonly string[];
  /** Raises or lowers any of the limits. */
  limits?: Partial<Limits>;
}

/** What `parseSubmission` answers. Either kind can be given to a form as `config.result`. */
export type Submission<Data> =
  | {
      success: true;
      /** Nested, and the schema's output when there is one. */
      data: Data;
      errors?: undefined;
      formError?: undefined;
      values?: undefined;
    }
  | {
      success: false;
      /** The first message for each field, by name. */
      errors: Record<string, string>;
      /** A message that belongs to no field. */
      formError?: string;
      /** What was sent, less files and secrets, to refill the form where JavaScript is off. */
      values: Record<string, RawValue>;
    };

type Outcome = { data: unknown } | { errors: ResolverErrors<unknown> };

/**
 * Validates a posted form with the resolver that the browser uses, and gives the same data. Nothing
 * that a client sends makes it throw: the answer is a failure, in plain JSON.
 *
 * @example
 * const submission = await parseSubmission(formData, zodResolver(schema));
 * if (!submission.success) return submission;
 * await save(submission.data);
 */
export async function parseSubmission<Data = unknown>(
  input: FormData | URLSearchParams | Record<string, unknown>,
  resolver: SchemaResolver<Untyped, unknown, Data>,
  options: SubmissionOptions = {},
): Promise<Submission<Data>> {
  // An ArkType schema is a function too.
  if (typeof resolver !== 'function' || '~standard' in resolver) {
    throw new TypeError(
      'rapid-form: parseSubmission takes a resolver. Wrap a schema in zodResolver, yupResolver or schemaResolver.',
    );
  }
  const limits = withDefaults(options.limits);
  let received: Received = { values: {}, files: new Map() };
  let outcome: Outcome;
  try {
    received = readEntries(input, limits);
    outcome = received.refusal
      ? { errors: { '': received.refusal } }
      : await judge(received, resolver, limits.arraySlots);
  } catch (error) {
    // The exception may tell of the server's insides, so it goes to the log and not to the client.
    console.error(error);
    outcome = { errors: { '': 'The form could not be checked. Please try again.' } };
  }
  if ('data' in outcome) return { success: true, data: outcome.data as Data };

  const { '': formError, ...errors } = Object.fromEntries(
    Object.entries(outcome.errors)
      .filter(([, message]) => message != null)
      .map(([name, message]) => [
        name,
        (typeof message === 'string' && message) || wordRefusal('invalid', '', name),
      ]),
  );
  const values = valuesToRefill(received, options.omit);
  return { success: false, errors, ...(formError && { formError }), values };
}

function withDefaults({
  entries = 20_000,
  nameSegments = 32,
  nameLength = 1000,
  arraySlots = DEFAULT_ARRAY_SLOTS,
}: Partial<Limits> = {}): Limits {
  const limits = { entries, nameSegments, nameLength, arraySlots };
  for (const [name, limit] of Object.entries(limits)) {
    // NaN, as from an unset environment variable, would silently lift the limit.
    if (!(limit >= 0)) throw new TypeError(`rapid-form: limits.${name} must be 0 or more.`);
  }
  return limits;
}

async function judge(
  { values, files }: Received,
  resolver: SchemaResolver<unknown, unknown, unknown>,
  arraySlots: number,
): Promise<Outcome> {
  // An adapter counts slots itself, since it knows a record's numeric keys from a list's indexes.
  const names = Object.keys(values);
  const pastLimit = { errors: { '': limitMessage('arraySlots', arraySlots) } };
  const early = resolver.incremental ? undefined : surveyNames(names);
  if (early && early.slots > arraySlots) return pastLimit;

  let output: Outcome | undefined;
  const context: ResolverContext & AdapterContext = {
    signal: new AbortController().signal,
    posted: (name) => files.get(name),
    onData: (data) => {
      output = { data };
    },
    submission: { arraySlots },
  };
  const errors = await resolver({ ...values } as Record<string, string>, context);
  // `false` or a message in place of the errors must not be taken for a pass.
  if (errors != null && (typeof errors !== 'object' || Symbol.iterator in errors)) {
    throw new TypeError('rapid-form: a resolver must return an object of messages by field name.');
  }
  if (Object.values(errors ?? {}).some((message) => message != null)) return { errors };
  if (output) return output;

  const { slots, clashes } = early ?? surveyNames(names);
  if (slots > arraySlots) return pastLimit;
  if (!clashes.size) return { data: nest(Object.entries(values)) };
  return {
    errors: Object.fromEntries([...clashes].map((name) => [name, wordRefusal('clash', '', name)])),
  };
}
