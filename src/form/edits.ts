import { type Control, isConcealed } from '../dom/controls';
import type { FieldEvent } from '../dom/events';
import { isBlank } from '../dom/read';
import { tellReact } from '../dom/write';
import type { Changes } from './changes';
import type { Settings } from './config';
import type { Defaults } from './defaults';
import type { Errors } from './errors';
import type { FieldState, Fields } from './field';
import { ancestorsOf, groupsOf } from './groups';
import type { Notifier } from './notifier';
import type { ResolverRuns } from './resolver-runs';
import type { RuleRuns } from './rule-runs';
import type { Values } from './values';
import { CLEARS, RAISES, type Verdicts } from './verdicts';

export interface Edits {
  /** Takes in an event before the page's listeners do. What it returns judges it, after them. */
  onEvent(field: FieldState, control: Control, type: FieldEvent): () => void;
  /** Reads a field whose value may have changed with no event. */
  notice(field: FieldState, inGesture?: boolean): void;
}

/** What an event on a field means: whether it is an edit, and which fields it has judged. */
export function createEdits(
  registry: Fields,
  settings: Settings,
  values: Values,
  defaults: Defaults,
  changes: Changes,
  rules: RuleRuns,
  resolver: ResolverRuns,
  verdicts: Verdicts,
  errors: Errors,
  notifier: Notifier,
): Edits {
  function notice(field: FieldState, inGesture?: boolean): void {
    if (!values.read(field)) return;
    if (!defaults.absorb(field)) {
      field.elements.forEach(tellReact);
      // Widgets change their control without an event. After a click or a key, that is a pick.
      const picked =
        inGesture &&
        field.elements.find(
          (element) => !isBlank(element) && (isConcealed(element) || element.matches(':focus')),
        );
      if (picked) {
        onEvent(field, picked, 'input')();
        return;
      }
      changes.markEdited(field);
      field.armed = undefined;
    }
    changes.propagate(field, true);
  }

  function onEvent(field: FieldState, control: Control, type: FieldEvent): () => void {
    // A widget reports its own reset with the same events as a pick.
    if (defaults.settling.has(field) && isConcealed(control)) return () => notice(field);

    const changed = values.read(field);
    const { wasReset } = field;
    field.wasReset = false;
    if (wasReset && type === 'blur' && !changed) return () => {};
    // It was filled in with no event, and so may the others be. A render would wipe controlled ones.
    if (changed && type === 'blur') {
      tellReact(control);
      for (const other of registry.fields.values()) notice(other);
    }
    // A browser's `change` only repeats its `input` events, but a script may fire it alone.
    const isEdit =
      changed || type === 'input' || type === 'composing' || (type === 'change' && !field.heard);
    const {
      resolver: hasResolver,
      eventType = 'input',
      revalidateOnInput = true,
    } = settings.config;
    const isDue = (target: FieldState): boolean => {
      const wanted = settings.entryOf(target)?.eventType ?? eventType;
      if (wanted === 'submit' || type === 'composing') return false;
      // A concealed control is never blurred, so a pick stands for all of its events.
      return wanted === type || (isEdit && (wanted === 'input' || isConcealed(control)));
    };

    if (hasResolver) for (const key of ancestorsOf(field.key)) registry.ensure(key);
    const targets = [field, ...groupsOf(registry, field)];
    const due = targets.filter(isDue);
    const isOwn = due[0] === field;
    field.heard = field.queued = true;
    if (isEdit) {
      changes.markEdited(field);
      changes.propagate(field);
      for (const target of targets) target.armed = false;
    } else if (isOwn) resolver.cancel();
    for (const target of due) rules.expire(target);

    return () => {
      field.queued = false;
      // The page's listeners may have reset the form, removed the field or changed its value.
      if (!field.heard || !registry.has(field)) return;
      if (values.read(field)) changes.propagate(field);
      if (type === 'composing') return;
      if (!field.touched && (isOwn || type === 'blur')) {
        field.touched = true;
        notifier.touch(field.key);
      }
      for (const target of targets) {
        if (due.includes(target)) {
          target.validated = target.armed = true;
          verdicts.recheck(target);
        } else if (isEdit) {
          if (target.armed || (target.failure && revalidateOnInput)) verdicts.recheck(target);
          else verdicts.drop(target);
        }
      }
      if (!isOwn && !isEdit) return;
      for (const reader of rules.readersOf(field.key)) {
        if (!reader.validated || targets.includes(reader)) continue;
        if (isOwn || reader.failure || verdicts.waiting.has(reader))
          verdicts.recheck(reader, isOwn);
      }
      if (isOwn) verdicts.askResolver(RAISES);
      else if (hasResolver && revalidateOnInput && errors.hasFromSchema())
        verdicts.askResolver(CLEARS);
    };
  }

  return { onEvent, notice };
}
