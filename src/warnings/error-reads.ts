import { toKey } from '../data/names';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';

export interface ErrorReads extends Contribution {
  /** The fields with no control that show an error of the schema's, which the app has not asked for. */
  unread(): Field[];
}

function hasControl({ elements, handle }: Field): boolean {
  return !!(elements[0] ?? handle);
}

/**
 * Notes which errors the app asks for, by `useField` or as a member of `errors`. A read is on no
 * hook, where every production form would pay for it, so this listens in on the two ways out.
 */
export const errorReads: Feature<ErrorReads> = ({ store, display }) => {
  const read = new Set<string>();
  /** Fields whose error was there beside their control, before a tab or a popover closed on it. */
  const shownInPlace = new WeakSet<Field>();
  const watched = new WeakSet<object>();
  const { statusOf } = store;
  const { capture } = display.record;

  function unread(): Field[] {
    const isUnread = (field: Field): boolean =>
      !!field.key && !hasControl(field) && !shownInPlace.has(field) && !read.has(field.key);
    return [...display.failures].flatMap(([field, { code }]) =>
      code === 'schema' && isUnread(field) ? field : [],
    );
  }

  function note(field: Field): void {
    if (hasControl(field) && display.failures.has(field)) shownInPlace.add(field);
  }

  /** With accessors and no proxy, so that `errors` stays the plain object that it is in production. */
  function watch<Errors extends object>(errors: Errors): Errors {
    if (watched.has(errors)) return errors;
    watched.add(errors);
    for (const { name } of unread()) {
      const { value } = Object.getOwnPropertyDescriptor(errors, name) ?? {};
      const get = (): unknown => read.add(toKey(name)) && value;
      if (value) Reflect.defineProperty(errors, name, { get });
    }
    return errors;
  }

  store.statusOf = (key) => {
    read.add(key);
    return statusOf(key);
  };
  display.record.capture = () => {
    const take = capture();
    return () => watch(take());
  };
  return { unread, hooks: { verdict: note, arrive: note } };
};
