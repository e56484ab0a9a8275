import { ancestorsOf } from '../data/names';
import { same } from '../data/same';
import { isConcealed } from '../dom/controls';
import type { Failure, Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Display, Haste, ResolverRun } from './contract/parts';
import { createErrors } from './errors';
import { verdictOn } from './verdict';

// How far the resolver's next answer goes. Each level includes the ones before it.
const CLEARS = 1;
const RAISES_ON_VALIDATED = 2;
const RAISES = 3;

function setValidated(field: Owned<Field>, isValidated: boolean): void {
  field.isValidated = isValidated;
}

/** Decides when a failure shows, and when it goes. */
export function createDisplay(form: Form): Display {
  const errors = createErrors(form);
  const { record, failures } = errors;
  const queue = new Set<Field>();
  const waiting = new Set<Field>();
  const crashed = new Set<Field>();
  const touched = new Set<Field>();
  /** Whether a field's next verdict may raise an error. `false`, after an edit, keeps others from it. */
  const armed = new Map<Field, boolean>();
  let reach = 0;
  let isSubmitted: boolean | undefined;
  /** The fields as they were when all of them last got an entry from the resolver. */
  let listed: unknown;

  function include(set: Set<Field>, field: Field, included: unknown): void {
    if (set.has(field) === !!included) return;
    set[included ? 'add' : 'delete'](field);
    form.store.touch(field.key);
  }

  function recheck(field: Field, mayRaise?: boolean): void {
    if (mayRaise && !armed.has(field)) armed.set(field, true);
    queue.add(field);
  }

  /** Stops judging a field, leaving what shows as it is. */
  function drop(field: Field): void {
    queue.delete(field);
    include(waiting, field, false);
  }

  function askResolver(level: number): void {
    if (form.settings.config.resolver) reach = Math.max(reach, level);
  }

  function showsSchemaError(): boolean {
    for (const { code } of failures.values()) if (code === 'schema') return true;
    return false;
  }

  /** Whether a field with no failure is due an entry that says so. */
  function hasPassed(field: Field, isPending: unknown): unknown {
    const { settings, hooks } = form;
    const { resolver, trackUnvalidatedFields } = settings.config;
    return (
      (field.isValidated &&
        !isPending &&
        !field.ruling?.threw &&
        (field.ruling ||
          resolver ||
          trackUnvalidatedFields ||
          settings.entryOf(field) ||
          hooks.isConstrained?.(field))) ||
      record.live.has(field.name)
    );
  }

  function judge(field: Field, haste: Haste, mayRaise = armed.get(field)): Failure | undefined {
    const { resolver, hooks } = form;
    const { isValidated } = field;
    const known = isValidated
      ? verdictOn(form, field, haste)
      : resolver.current?.errors.get(field.key);
    const run = isValidated ? field.ruling : undefined;
    const shown = failures.get(field)?.code;
    const resolving = resolver.current?.isPending;
    const pending = resolving || (!field.isLeftOut && run?.isPending);
    queue.delete(field);
    hooks.stale?.(field);
    include(waiting, field, pending);
    include(crashed, field, run?.threw);

    // An error stays until what raised it has answered again, so that it does not flicker.
    const outstanding =
      shown === 'schema'
        ? resolving && known?.code !== 'badInput'
        : shown === 'custom' && pending && !known;
    if (
      !outstanding &&
      shown !== 'server' &&
      (shown || (known ? mayRaise : hasPassed(field, pending)))
    )
      errors.show(field, known);
    if (mayRaise && pending) armed.set(field, true);
    else if (mayRaise) armed.delete(field);
    return known;
  }

  /** Queues the fields that the resolver's answer bears on. */
  function spread({ errors: found, threw }: Readonly<ResolverRun>): void {
    const { fields, settings, hooks } = form;
    for (const field of waiting) queue.add(field);
    for (const [field, { code, messages }] of failures) {
      if (code === 'schema' && !same(messages, found.get(field.key)?.messages)) queue.add(field);
    }
    if (reach < RAISES_ON_VALIDATED) return;
    const all = reach === RAISES && settings.config.showErrors !== 'touched';
    const strays = all || threw || (reach === RAISES && isSubmitted);
    for (const [key, { name }] of found) {
      const field = fields.byKey.get(key) ?? (strays ? fields.ensure(name) : undefined);
      if (!field || failures.get(field)?.code === 'schema') continue;
      if (all || field.isValidated || (strays && !field.source)) recheck(field, true);
    }
    if (!all || threw || listed === fields.all()) return;
    listed = fields.all();
    for (const field of fields.all()) {
      if (failures.has(field) || field.isValidated || found.has(field.key)) continue;
      if (!settings.entryOf(field) && !hooks.check?.(field, undefined)[0]) errors.show(field);
    }
  }

  function clear(field: Field, wholly?: boolean): void {
    drop(field);
    include(crashed, field, false);
    if (wholly) include(touched, field, false);
    errors.remove(field, form.fields.has(field));
    setValidated(field, false);
    armed.delete(field);
  }

  function impose(field: Field, message?: unknown): void {
    if (message) errors.show(field, { code: 'server', message, messages: [message] });
    else if (failures.get(field)?.code === 'server') errors.show(field);
  }

  return {
    record,
    failures,
    waiting,
    crashed,
    touched,
    clear,
    impose,
    vacate: errors.vacate,
    isWaiting: () => waiting.size > 0 || reach > 0,

    hear(field, type, isEdit, control) {
      const { fields, settings, rules } = form;
      const { resolver, eventType = 'input', revalidateOnInput = true } = settings.config;
      if (resolver) ancestorsOf(field.key).forEach(fields.ensure);
      const targets = [field, ...fields.groupsOf(field)];
      const due = targets.filter((target) => {
        const wanted = settings.entryOf(target)?.eventType ?? eventType;
        if (wanted === 'submit' || type === 'composing') return false;
        // A concealed control is never blurred, so a pick stands for all of its events.
        return (
          wanted === type || (isEdit && (wanted === 'input' || (control && isConcealed(control))))
        );
      });
      const isOwn = due[0] === field;
      if (isEdit) for (const target of targets) armed.set(target, false);
      else if (isOwn) form.resolver.cancel();
      due.forEach(rules.expire);

      return () => {
        if (type === 'composing') return;
        if (isOwn || type === 'blur') include(touched, field, true);
        for (const target of targets) {
          if (due.includes(target)) {
            setValidated(target, true);
            armed.set(target, true);
            recheck(target);
          } else if (isEdit) {
            if (armed.get(target) || (failures.has(target) && revalidateOnInput)) recheck(target);
            else drop(target);
          }
        }
        if (!isOwn && !isEdit) return;
        for (const reader of rules.readersOf(field.key)) {
          if (!reader.isValidated || targets.includes(reader)) continue;
          if (isOwn || failures.has(reader) || waiting.has(reader)) recheck(reader, isOwn);
        }
        if (isOwn) askResolver(RAISES);
        else if (revalidateOnInput && showsSchemaError()) askResolver(CLEARS);
      };
    },

    edit(field, cause) {
      if (cause !== 'person') armed.delete(field);
      if (failures.size)
        for (const edited of [field, ...form.fields.groupsOf(field)]) impose(edited);
    },

    outdate(field, mayRaise) {
      if (field.isValidated) recheck(field, mayRaise);
      else if (!mayRaise && (failures.has(field) || waiting.has(field))) recheck(field);
    },

    outdateSchema(mayRaise) {
      if (mayRaise ? record.live.size || failures.size : showsSchemaError()) {
        askResolver(mayRaise ? RAISES_ON_VALIDATED : CLEARS);
      }
    },

    judgeQueued() {
      if (queue.size) askResolver(CLEARS);
      const run = reach ? form.resolver.ensure(form.settings.config.debounce) : undefined;
      if (!run?.isPending) {
        if (run) spread(run);
        reach = 0;
      }
      for (const field of queue) {
        if (form.fields.has(field)) judge(field, 'debounce');
        else drop(field);
      }
    },

    validate(field) {
      if (!field.isLeftOut) setValidated(field, true);
      return judge(field, 'now', true);
    },

    reword() {
      for (const [field, { code }] of failures) {
        const failure = /schema|server/.test(code) ? undefined : verdictOn(form, field, 'known');
        if (failure?.code === code) errors.show(field, failure);
      }
    },

    inherit(group, members) {
      if (members.some((member) => member.isValidated)) setValidated(group, true);
      else if (failures.get(group)?.code !== 'server') clear(group);
    },

    restart(bySubmit) {
      isSubmitted = bySubmit;
      if (bySubmit) return;
      for (const field of waiting) queue.add(field);
      reach = 0;
      listed = undefined;
    },
  };
}
