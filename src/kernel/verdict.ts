import type { Violation } from '../dom/constraints';
import type { Failure, Field } from './contract/field';
import type { Form } from './contract/form';
import type { Haste } from './contract/parts';

/** Works out why a field fails, as far as is known yet, and starts its rule if that is due. */
export function verdictOn(
  { settings, rules, resolver, hooks }: Form,
  field: Field,
  haste: Haste,
): Failure | undefined {
  const schema = haste === 'quiet' ? undefined : resolver.current?.errors.get(field.key);
  const members = hooks.membersOf?.(field);
  if (members?.length ? members.every((one) => one.isLeftOut) : field.isLeftOut) return schema;

  const entry = settings.entryOf(field);
  const violations = hooks.check?.(field, entry) ?? [];
  const violation = violations[0];
  if (haste !== 'known' && (entry?.validation || entry?.bare)) {
    if (!entry.debounce) rules.start(field, entry, 0);
    else if (haste !== 'quiet' && !violation && !schema && !resolver.current?.isPending) {
      rules.start(field, entry, haste === 'now' ? 0 : entry.debounce);
    }
  }
  const run = field.ruling;
  if (!schema && !violation && !run?.failed) return;

  // The app's words come before ours, except for text that it could not even be given.
  if (violation?.code === 'badInput') {
    const message = settings.word('badInput', field.name, violation);
    return { code: 'badInput', message, messages: [message] };
  }
  const word = (one: Violation): unknown =>
    entry?.message || one.message || settings.word(one.code, field.name, one);
  const messages: unknown[] = [
    ...(schema?.messages ?? []),
    run?.message,
    ...violations.map(word),
  ].filter((message) => message !== undefined);
  if (!messages.length) messages.push(word({ code: 'custom', element: field.elements[0] }));
  return {
    code: schema ? 'schema' : run?.message ? 'custom' : (violation?.code ?? 'custom'),
    message: messages[0],
    messages: [...new Set(messages)],
  };
}
