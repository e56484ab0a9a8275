import type { Defaults } from './defaults';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';
import { groupsOf } from './groups';
import type { ResolverRuns } from './resolver-runs';
import type { RuleRuns } from './rule-runs';
import type { Validity } from './validity';
import { RAISES_ON_VALIDATED, type Verdicts } from './verdicts';

export interface Changes {
  /** Drops a field's rule run, and with `recheck`, judges it again if it has been validated. */
  outdate(field: FieldState, recheck?: boolean): void;
  /** Drops every answer that rested on a field's value. With `recheck`, asks for them again. */
  propagate(field: FieldState, recheck?: boolean): void;
  /** Notes that a field was edited: it no longer follows its default, and its server error goes. */
  markEdited(field: FieldState): void;
}

/** What follows from a change to a value, whoever made it. */
export function createChanges(
  registry: Fields,
  rules: RuleRuns,
  resolver: ResolverRuns,
  validity: Validity,
  verdicts: Verdicts,
  errors: Errors,
  defaults: Defaults,
): Changes {
  function outdate(field: FieldState, recheck?: boolean): void {
    rules.cancel(field);
    validity.expire(field);
    if (recheck && field.validated) verdicts.recheck(field, true);
  }

  return {
    outdate,
    propagate(field, recheck) {
      outdate(field, recheck);
      for (const group of groupsOf(registry, field)) outdate(group, recheck);
      for (const reader of rules.readersOf(field.key)) outdate(reader, recheck);
      resolver.cancel(field);
      defaults.compare(field);
      if (recheck && (errors.record.live.size || errors.failing.size)) {
        verdicts.askResolver(RAISES_ON_VALIDATED);
      }
    },
    markEdited(field) {
      field.editedAt = ++defaults.clock;
      defaults.settling.delete(field);
      if (!errors.failing.size) return;
      for (const edited of [field, ...groupsOf(registry, field)]) {
        if (edited.failure?.code === 'server') errors.show(edited);
      }
    },
  };
}
