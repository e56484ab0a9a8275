import { toKey } from '../data/names';
import { same } from '../data/same';
import type { MessageLinks } from '../dom/aria';
import { isRequired } from '../dom/constraints';
import { isChoice } from '../dom/controls';
import { readValue } from '../dom/read';
import type { FieldChange } from '../dom/registry';
import { writeValue } from '../dom/write';
import type { Changes } from './changes';
import type { Settings } from './config';
import type { Defaults } from './defaults';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';
import { groupsOf, regroup } from './groups';
import type { Notifier } from './notifier';
import type { ResolverRuns } from './resolver-runs';
import type { RuleRuns } from './rule-runs';
import type { Validity } from './validity';
import type { Values } from './values';
import { CLEARS, RAISES_ON_VALIDATED, type Verdicts } from './verdicts';

export interface Structure {
  /** Scans the form, and moves the state of each field that came, went or was renamed. */
  rescan(): void;
  /** Works out again which rules are for groups, after a change to the rules or the lists. */
  regroup(): void;
  countRequired(): number;
  /** Takes in a change to a field's constraints or options, or to whether it is disabled. */
  reconstrain(field: FieldState, duringSubmit: boolean): void;
}

const INDEXES = /\b\d+\b/g;

/** Keeps the state in step with the form's markup. */
export function createStructure(
  registry: Fields,
  settings: Settings,
  values: Values,
  defaults: Defaults,
  changes: Changes,
  rules: RuleRuns,
  resolver: ResolverRuns,
  validity: Validity,
  verdicts: Verdicts,
  errors: Errors,
  links: MessageLinks,
  notifier: Notifier,
): Structure {
  let required: number | undefined;

  function regroupAll(): void {
    if (defaults.lists) defaults.lists.haveMoved = false;
    required = undefined;
    notifier.touch();
    for (const group of regroup(registry, settings, defaults.lists?.keys() ?? [])) {
      // A row's group is known by its number, so after a move it takes its state from its fields.
      if (/\.\d/.test(group.key) && group.members?.length) {
        if (group.members.some((member) => member.validated)) group.validated = true;
        else if (group.failure?.code !== 'server') verdicts.clear(group);
      }
      changes.outdate(group, true);
    }
  }

  function leave(field: FieldState, oldName?: string): void {
    changes.propagate(field, true);
    rules.forget(field);
    verdicts.clear(field, oldName);
    field.touched = field.heard = field.queued = false;
  }

  function arrive({ field, oldName, hadControls }: FieldChange<FieldState>): void {
    const renamed = hadControls && oldName !== field.name;
    // While rows are renumbered one by one, two radio groups share a name and one loses its choice.
    if (renamed && field.elements[0]?.type === 'radio' && !readValue(field)) {
      writeValue(field, field.value);
    }
    values.readMarkup(field);
    const changed = values.read(field);
    if (field.baseline === undefined) defaults.adopt(field);
    // It is back, and was typed in while we were not looking.
    else if (!hadControls && changed) changes.markEdited(field);
    // More or fewer boxes to tick is no edit.
    else if (!defaults.isEdited(field) && field.elements.some(isChoice)) defaults.rebase(field);
    // The default under its new number is another row's.
    if (renamed && oldName?.replace(INDEXES, '') === field.name.replace(INDEXES, ''))
      field.followed = defaults.wantedBy(field);
    else defaults.follow(field, true);

    const { run } = field;
    // A renumbered row keeps its async check, which may have cost a request.
    const keepsRun =
      renamed &&
      !changed &&
      run?.async &&
      !field.reads?.size &&
      same(run.entry, settings.entryOf(field));
    if (keepsRun) field.run = undefined;
    changes.propagate(field, true);
    if (keepsRun) field.run = run;
  }

  return {
    regroup: regroupAll,

    countRequired() {
      required ??= [...registry.fields.values()].filter((field) => {
        const entry = settings.entryOf(field);
        return field.members
          ? entry?.required
          : field.elements.some((one) => isRequired(one, entry));
      }).length;
      return required;
    },

    rescan() {
      const found = registry.scan();
      validity.expire();
      if (!found.length) return;
      resolver.reshape();
      // Every old name is vacated before any new one is filled, since rows take each other's.
      const shown = found.map(({ field, oldName }) => {
        if (oldName === undefined) return undefined;
        const verdict = errors.record.live.has(oldName) && { failure: field.failure };
        errors.remove(field, oldName);
        values.record.set(oldName, undefined);
        notifier.touch(toKey(oldName));
        for (const reader of rules.readersOf(toKey(oldName))) changes.outdate(reader, true);
        return verdict;
      });
      found.forEach(({ field, oldName }) => {
        if (!registry.has(field)) leave(field, oldName);
      });
      found.forEach((change, index) => {
        const { field } = change;
        if (!registry.has(field)) return;
        arrive(change);
        const verdict = shown[index];
        if (verdict) errors.show(field, verdict.failure);
      });
      regroupAll();
      links.updateAll();
    },

    reconstrain(field, duringSubmit) {
      if (values.readMarkup(field)) {
        // An app may disable its fields while a submit waits; the answers it waits for must stand.
        resolver.reshape();
        // Nor may a form that locks itself while the resolver runs start it again by unlocking.
        const run = resolver.current;
        if (field.disabled && run?.pending) field.lockedDuring = run;
        if (!duringSubmit && !(run && field.lockedDuring === run)) {
          resolver.cancel();
          // A whole fieldset is often disabled for a moment, which must not raise anything.
          if (field.disabled ? errors.hasFromSchema() : errors.record.live.size) {
            verdicts.askResolver(field.disabled ? CLEARS : RAISES_ON_VALIDATED);
          }
        }
        for (const group of groupsOf(registry, field)) {
          if (!duringSubmit) changes.outdate(group, true);
          rules.expire(group);
        }
      }
      // A select's options may arrive after its default did.
      if (field.elements[0]?.options && defaults.follow(field, true))
        changes.propagate(field, true);
      validity.expire(field);
      if (required !== undefined) notifier.touch();
      required = undefined;
      if (field.failure ? field.failure.code !== 'server' : field.validated && !field.disabled) {
        verdicts.recheck(field, !field.disabled);
      }
    },
  };
}
