import { toKey } from '../data/names';
import type { AnyState } from '../types/untyped';
import type { Form, Owned } from './contract/form';
import type { Store } from './contract/parts';
import { blankField } from './fields';

const NO_MESSAGES: never[] = [];

/** The public state. It collects changes, and tells only those who asked about them. */
export function createStore(form: Form): Store {
  const listeners = new Map<string | undefined, Set<() => void>>();
  const changed = new Set<string | undefined>();

  // Features add their own members.
  const live = {
    get values() {
      return form.values.record.capture()();
    },
    get errors() {
      return form.display.record.capture()();
    },
    get formError() {
      const { display, fields, settings } = form;
      const own = fields.byKey.get('');
      const message = own && display.failures.get(own)?.message;
      return message ?? (display.crashed.size ? settings.word('unexpected') : undefined);
    },
    get isValidating() {
      return form.submit.phase === 'holding' || form.settle.isWaiting();
    },
    get isSubmitting() {
      return form.submit.phase === 'handling';
    },
    get submitCount() {
      return form.submit.count;
    },
  } as AnyState;

  const store: Owned<Store> = {
    version: 0,
    live,

    touch(key) {
      store.version++;
      changed.add(undefined);
      if (listeners.has(key)) changed.add(key);
    },

    subscribe(listener, name) {
      const key = name && toKey(name);
      const group = listeners.get(key) ?? new Set();
      listeners.set(key, group.add(listener));
      return () => {
        if (group.delete(listener) && !group.size) listeners.delete(key);
      };
    },

    publish() {
      for (const key of changed) {
        changed.delete(key);
        const group = listeners.get(key);
        if (group) for (const listener of [...group]) listener();
      }
    },

    statusOf(key) {
      const { display } = form;
      const field = form.fields.byKey.get(key) ?? blankField(key);
      const failure = display.failures.get(field);
      return {
        value: form.hooks.earlyValue?.(field) ?? field.value,
        error: failure?.message,
        errors: failure?.messages ?? NO_MESSAGES,
        isInvalid: !!failure,
        isDirty: form.baselines.dirty.has(field),
        isTouched: display.touched.has(field),
        isValidating: display.waiting.has(field),
      };
    },
  };
  return store;
}
