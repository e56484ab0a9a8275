import type { AdapterContext } from '../data/adapter-marks';
import { limitMessage } from '../data/limits';
import { nest } from '../data/nest';
import { wordRefusal } from '../data/refusal';
import type { RawValue, ResolverContext, ResolverErrors, SchemaResolver } from '../data/resolver';
import { boundIssues } from './bound-issues';
import { boundGaps } from './gaps';
import { isTicked } from './is-ticked';
import { withTexts } from './read-object';
import type { Received } from './received';
import { surveyNames } from './survey-names';

export type Outcome = { data: unknown } | { errors: ResolverErrors<unknown> };

function isSameText(one: RawValue, other: RawValue | undefined): boolean {
  return Array.isArray(one) && Array.isArray(other)
    ? one.length === other.length && one.every((text, index) => text === other[index])
    : one === other;
}

/** Runs the resolver on what was received. */
export async function judge(
  received: Received,
  resolver: SchemaResolver<unknown, unknown, unknown>,
): Promise<Outcome> {
  const { files, tree, limits } = received;
  const { arraySlots } = limits;
  const whole = received.takesTree ? tree : undefined;
  const held = whole ?? received.held;
  const values = whole
    ? new Map([...whole.keys()].map((name) => [name, received.values.get(name) ?? '']))
    : received.values;

  // An adapter counts slots itself, since it knows a record's numeric keys from a list's indexes.
  const names = [...values.keys()];
  const pastLimit = { errors: { '': limitMessage('arraySlots', arraySlots) } };
  // JSON's lists were counted as they were read.
  const early = resolver.incremental || tree ? undefined : surveyNames(names);
  if (early && early.slots > arraySlots) return pastLimit;

  const gapErrors: Record<string, string> = {};
  let output: Outcome | undefined;
  const context: ResolverContext & AdapterContext = {
    signal: new AbortController().signal,
    posted: (name) => files.get(name),
    // Where a resolver around the adapter has changed a text, that text counts.
    held: (name, text) =>
      held.has(name) && (text === undefined || isSameText(text, values.get(name)))
        ? [held.get(name)]
        : undefined,
    onData: (data) => {
      output = { data };
    },
    submission: {
      arraySlots,
      json: !!tree,
      isTicked: tree ? undefined : isTicked,
      admitsGaps: boundGaps(received, gapErrors),
      ...boundIssues(received),
    },
  };
  const errors = await resolver(Object.fromEntries(values) as Record<string, string>, context);
  // `false` or a message in place of the errors must not be taken for a pass.
  if (errors != null && (typeof errors !== 'object' || Symbol.iterator in errors)) {
    throw new TypeError('rapid-form: a resolver must return an object of messages by field name.');
  }
  if (Object.keys(gapErrors).length) return { errors: { ...errors, ...gapErrors } };
  if (Object.values(errors ?? {}).some((message) => message != null)) return { errors };
  if (output) return output;

  const { slots, clashes } = early ?? surveyNames(tree && !received.hasPathKey ? [] : names);
  if (!tree && slots > arraySlots) return pastLimit;
  if (!clashes.size) {
    const texts =
      tree && [...tree].map(([name, value]) => [name, withTexts(name, value, received)] as const);
    return { data: nest(texts ?? values) };
  }
  return {
    errors: Object.fromEntries([...clashes].map((name) => [name, wordRefusal('clash', '', name)])),
  };
}
