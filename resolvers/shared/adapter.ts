import type { AdapterContext, AdapterMarks } from '../../src/data/adapter-marks';
import { type Conversion, convert } from '../../src/data/convert';
import type { Expectation, Notation } from '../../src/data/expectation';
import { type Issue, toErrors } from '../../src/data/issues';
import { zoneFormat, zoneOffset } from '../../src/data/parse-date';
import { separatorsOf } from '../../src/data/parse-number';
import type { ConversionMessages } from '../../src/data/refusal';
import type { RawValue, ResolverErrors, SchemaAdapter } from '../../src/data/resolver';
import { fingerprint } from './fingerprint';

/** Options of `zodResolver`, `yupResolver` and `schemaResolver`. */
export interface ResolverOptions {
  /** The IANA zone, such as `'Europe/Paris'`, in which a time with no zone is read. UTC by default. */
  timeZone?: string;
  /** The locale, such as `'de-DE'`, that says what `1.500` and `1,500` mean in a text input. */
  locale?: string;
  /** Your own wording for the messages that a conversion gives, by code. */
  messages?: ConversionMessages;
}

/** A schema's answer: it has failed if there is a list of issues. */
export interface Verdict {
  value?: unknown;
  issues?: readonly Issue[];
}

/** What one run of an adapter converted its input from. */
export interface Run {
  values: Record<string, RawValue>;
  context: AdapterContext;
  notation: Notation;
}

/** What an adapter has to know of a schema library. */
export interface Library<Schema> {
  inspect: (schema: Schema) => Expectation;
  validate: (schema: Schema, input: unknown, run: Run) => Verdict | Promise<Verdict>;
  /** Stands in for `convert` between keystrokes, where the library leaves its input alone. */
  reconvert?: typeof convert;
}

/** Goes on at once with a plain value, and later with a promised one. */
export function andThen<Value, Next>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Next,
): Next | Promise<Next> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function'
    ? Promise.resolve(value).then(next)
    : next(value as Value);
}

/** Makes a resolver of a schema. The schema is not looked into until the resolver first runs. */
export function createAdapter<Schema, Shape, Data>(
  { inspect, validate, reconvert }: Library<Schema>,
  schema: Schema,
  { timeZone, locale, messages }: ResolverOptions = {},
): SchemaAdapter<Shape, Data> {
  // A misspelt zone should fail now, not when somebody first enters a time.
  if (timeZone) zoneFormat(timeZone);

  const separators = locale ? separatorsOf(locale) : undefined;
  const notation: Notation = { timeZone, separators };

  const convertWith = (
    how: typeof convert,
    values: Record<string, RawValue>,
    context: AdapterContext,
  ): Conversion => {
    const root = inspect(schema);
    const isOpaque = !(root.kind || root.options || root.resolve);
    const { submission, held, unsent } = context;
    const told = isOpaque ? { submission, held, unsent } : context;
    return how(root, values, told, notation);
  };

  const resolver = (
    values: Record<string, RawValue>,
    context: AdapterContext = {},
  ): ResolverErrors | Promise<ResolverErrors> => {
    const conversion = convertWith(reconvert ?? convert, values, context);
    if (conversion.pastLimit) return { '': conversion.pastLimit };
    conversion.busy = true;
    const verdict = validate(schema, conversion.input, { values, context, notation });
    return andThen(verdict, ({ value, issues }) => {
      conversion.busy = false;
      if (issues || conversion.refused.size) {
        return toErrors(conversion, issues, messages, context.onMessages);
      }
      context.onData?.(value);
      return {};
    });
  };
  const marks: AdapterMarks = {
    '~schema': schema,
    '~print': () => fingerprint(schema as object),
    '~offset': timeZone ? (instant) => zoneOffset(timeZone, instant) : undefined,
    '~convert': (values, context = {}) => convertWith(convert, values, context).input,
    '~number': separators ? (value) => `${value}`.replace('.', separators.slice(-1)) : undefined,
  };
  return Object.assign(resolver, marks, { incremental: true });
}
