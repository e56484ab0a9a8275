import { findViolations, type Violation } from '../dom/constraints';
import { isBlank } from '../dom/read';
import type { Settings } from './config';
import type { Failure, FieldState } from './field';
import { builtInMessage } from './messages';
import type { ResolverRuns } from './resolver-runs';
import type { RuleRuns } from './rule-runs';

/**
 * A debounced rule that is due waits its time, or runs now. `quiet` does not start it, and leaves
 * out the resolver's answer, so that the result holds until the field itself changes. `known`
 * starts no rule at all.
 */
export type Haste = 'debounce' | 'now' | 'quiet' | 'known';

/** Works out why a field fails, as far as is known yet, and starts its rule if that is due. */
export type Assess = (field: FieldState, haste: Haste) => Failure | undefined;

/** What the resolver's standing answer has against a field. */
export function schemaFailure(resolver: ResolverRuns, field: FieldState): Failure | undefined {
  const error = resolver.current?.errors.get(field.key);
  return error && { code: 'schema', message: error.message };
}

export function createAssess(settings: Settings, rules: RuleRuns, resolver: ResolverRuns): Assess {
  return (field, haste) => {
    const { members, name } = field;
    const schema = haste === 'quiet' ? undefined : schemaFailure(resolver, field);
    if (members?.length ? members.every((member) => member.disabled) : field.disabled)
      return schema;

    const entry = settings.entryOf(field);
    const violation: Violation | undefined =
      entry?.required && members?.every((member) => member.elements.every(isBlank))
        ? { code: 'required' }
        : findViolations(field.elements, entry)[0];

    if (haste !== 'known' && (entry?.validation || entry?.bare)) {
      if (!entry.debounce) rules.start(field, entry, 0);
      else if (haste !== 'quiet' && !violation && !schema && !resolver.current?.pending) {
        rules.start(field, entry, haste === 'now' ? 0 : entry.debounce);
      }
    }

    // The app's words come before ours, except for text that it could not even be given.
    const code = violation?.code;
    if (code === 'badInput') {
      return { code, message: builtInMessage(settings.config, code, name, violation) };
    }
    if (schema) return schema;
    if (field.run?.message) return { code: 'custom', message: field.run.message };
    if (!violation && !field.run?.failed) return;
    return {
      code: code ?? 'custom',
      message:
        entry?.message ||
        violation?.message ||
        builtInMessage(
          settings.config,
          code ?? 'custom',
          name,
          violation ?? { element: field.elements[0] },
        ),
    };
  };
}
