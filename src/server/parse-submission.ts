import { DEFAULT_ARRAY_SLOTS, DEFAULT_ENTRIES, type Limits } from '../data/limits';
import type { RawValue, SchemaResolver } from '../data/resolver';
import type { Untyped } from '../data/shape';
import { judge, type Outcome } from './judge';
import { readObject, withEveryName } from './read-object';
import { isRequest, readRequest } from './read-request';
import { Received } from './received';
import { valuesToRefill } from './refill';
import { reportErrors } from './report-errors';
import { Unreadable } from './unreadable';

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
      /** The first message for each field, by name, for at most 1,000 fields. */
      errors: Record<string, string>;
      /** A message that belongs to no field. */
      formError?: string;
      /** What was sent, less files and secrets, to refill the form where JavaScript is off. */
      values: Record<string, RawValue>;
    };

/**
 * Validates a submission with the resolver that the browser uses, and gives the same data. It takes
 * a `Request`, whose body is read no further than the limits, or a body that is already parsed.
 * Nothing that a client sends makes it throw: the answer is a failure, in plain JSON.
 *
 * @example
 * const submission = await parseSubmission(request, zodResolver(schema));
 * if (!submission.success) return submission;
 * await save(submission.data);
 */
export async function parseSubmission<Data = unknown>(
  input: Request | FormData | URLSearchParams | Record<string, unknown>,
  resolver: SchemaResolver<Untyped, unknown, Data>,
  options: SubmissionOptions = {},
): Promise<Submission<Data>> {
  // An ArkType schema is a function too.
  if (typeof resolver !== 'function' || '~standard' in resolver) {
    throw new TypeError(
      'rapid-form: parseSubmission takes a resolver. Wrap a schema in zodResolver, yupResolver or schemaResolver.',
    );
  }
  // An adapter takes JSON whole, since flat names cannot tell a list from an object with numbers
  // for keys, or a key with a dot from a path. Any other resolver needs a text for each leaf.
  const received = new Received(withDefaults(options.limits), '~schema' in resolver);
  let outcome: Outcome;
  try {
    if (isRequest(input)) await readRequest(input, received);
    else readObject(input, received);
    outcome = received.refusal
      ? { errors: { '': received.refusal } }
      : await judge(received, resolver);
  } catch (error) {
    // Any other exception may tell of the server's insides, so it goes to the log, not the client.
    const isKnown = error instanceof Unreadable;
    if (!isKnown) console.error(error);
    const message = isKnown ? error.message : 'The form could not be checked. Please try again.';
    outcome = { errors: { '': message } };
  }
  if ('data' in outcome) return { success: true, data: outcome.data as Data };
  return {
    success: false,
    ...reportErrors(outcome.errors, received.size),
    values: valuesToRefill(withEveryName(received), options.omit),
  };
}

function withDefaults({
  entries = DEFAULT_ENTRIES,
  nameSegments = 32,
  nameLength = 1000,
  arraySlots = DEFAULT_ARRAY_SLOTS,
  textLength = 50_000_000,
  fileBytes = 100_000_000,
}: Partial<Limits> = {}): Required<Limits> {
  const limits = { entries, nameSegments, nameLength, arraySlots, textLength, fileBytes };
  for (const [name, limit] of Object.entries(limits)) {
    // NaN, as from an unset environment variable, would silently lift the limit.
    if (!(limit >= 0)) throw new TypeError(`rapid-form: limits.${name} must be 0 or more.`);
  }
  return limits;
}
