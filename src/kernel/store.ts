import { toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import { same } from '../data/same';
import type { AnyState } from '../types/untyped';
import type { Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Store } from './contract/parts';
import { blankField } from './fields';

const NO_MESSAGES: never[] = [];

/** The public state. It collects changes, and tells only those who asked about them. */
export function createStore(form: Form): Store {
  const listeners = new Map<string | undefined, Set<() => void>>();
  const changed = new Set<string | undefined>();
  const earlyLists = new Map<string, RawValue>();
  let snapshot: AnyState;
  let snapshotVersion: number;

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

  /** Before the form is attached, the value that a field is about to be given. */
  function earlyValue(field: Field): RawValue {
    const text = form.values.toText(field, form.hooks.defaultOf?.(field.key));
    // A list that was new on each read would be a change each time.
    if (typeof text === 'string') return text;
    if (!same(earlyLists.get(field.key), text)) earlyLists.set(field.key, text);
    return earlyLists.get(field.key) as RawValue;
  }

  function takeSnapshot(): AnyState {
    let isValid: boolean | undefined;
    // What would cost more in a larger form is worked out only if it is read.
    const lazy: Record<string, (() => unknown) | undefined> = {
      values: form.values.record.capture(),
      errors: form.display.record.capture(),
      isValid: () => (isValid ??= live.isValid),
    };
    const taken = {};
    for (const key in live) {
      const get = lazy[key];
      const member = get ? { get } : { value: live[key as keyof AnyState] };
      Object.defineProperty(taken, key, { ...member, enumerable: true });
    }
    return taken as AnyState;
  }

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
        for (const listener of [...(listeners.get(key) ?? [])]) listener();
      }
    },

    snapshot() {
      if (snapshotVersion !== store.version) snapshot = takeSnapshot();
      snapshotVersion = store.version;
      return snapshot;
    },

    statusOf(key) {
      const { display } = form;
      const field = form.fields.byKey.get(key) ?? blankField(key);
      const failure = display.failures.get(field);
      return {
        value: form.attachment.element ? field.value : earlyValue(field),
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
