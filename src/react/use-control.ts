import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { toKey } from '../data/names';
import type { DataAt, FieldName, Untyped, Writable } from '../data/shape';
import { valueOfEvent } from '../dom/event-value';
import { controls } from '../features/controls';
import type { Field, Handle } from '../kernel/contract/field';
import { kernelOf } from '../kernel/create-kernel';
import type { FormStore, KnownMessage } from '../types/store';
import { useStore } from './context';
import { useCommitEffect } from './use-commit-effect';
import { useTracked } from './use-tracked';

/** What `useControl` returns. Each function keeps its identity while the name does. */
export interface FieldControl<Type = Untyped, Message = string> {
  /** The record's value or the default, until it is edited. `undefined` with neither. */
  readonly value: Type | undefined;
  /** Takes the new value, or a change event, as the person's edit. */
  readonly onChange: (valueOrEvent: Writable<Type> | { target: unknown }) => void;
  /** Says that the person has left the widget. */
  readonly onBlur: () => void;
  /** For the element that takes the focus, `aria-invalid` and the message. It can be left out. */
  readonly ref: (target: object | null | undefined) => void;
  /** The message, while the field fails. */
  readonly error: Message | string | undefined;
  readonly isInvalid: boolean;
}

interface Hook extends Handle {
  /** The last element that `ref` was given. */
  linked?: object;
  /** What the widget itself reported last. */
  reported?: unknown;
  /** Set while the widget is taking in a value of ours, and may answer with one of its own. */
  isDeaf?: boolean;
}

/**
 * Makes a field of a widget that has a `value` and an `onChange`. The value may be of any type.
 *
 * @param store - The hook's `store`, which brings the form's types. Inside a `FormProvider` it can be left out.
 * @example
 * const { value, onChange, onBlur, ref } = useControl('tags', store);
 * return <TagPicker ref={ref} value={value ?? []} onChange={onChange} onBlur={onBlur} />;
 */
export function useControl<
  Shape = unknown,
  Message = string,
  Name extends FieldName<Shape> = FieldName<Shape>,
>(
  name: Name,
  store?: FormStore<Shape, Message>,
): FieldControl<DataAt<Shape, Name>, KnownMessage<Message>>;
export function useControl(name: string, store?: FormStore): FieldControl<unknown, unknown> {
  const form = kernelOf(useStore('useControl', store));
  const { register, shownBy, report } = form.use(controls);
  const [hook] = useState<Hook>({});
  const key = toKey(name);

  const actions = useMemo(
    () => ({
      onChange(given: unknown): void {
        if (hook.isDeaf || form.reset.isAnnouncing()) return;
        hook.reported = valueOfEvent(given);
        report(key, [hook.reported]);
      },
      onBlur: (): void => report(key),
      ref(target: object | null | undefined): void {
        hook.target = target as HTMLElement | null;
        const field = form.fields.of(hook as Element);
        // A ref that is written inline is taken away and given again on each render.
        if (!target || target === hook.linked) return;
        hook.linked = target;
        if (field) form.hooks.retarget?.(field);
      },
    }),
    [form, hook, key, report],
  );
  const control = useTracked<FieldControl<unknown, unknown>>(() => {
    const { onChange, onBlur, ref } = actions;
    return {
      read() {
        const failure = form.display.failures.get(form.fields.byKey.get(key) as Field);
        const value = shownBy(hook, key);
        return { onChange, onBlur, ref, value, error: failure?.message, isInvalid: !!failure };
      },
      subscribe: (listener) => form.store.subscribe(listener, key),
    };
  }, [actions]);
  const { value } = control;

  useInsertionEffect(() => register(hook, name), [register, hook, name]);
  // A widget's own effects run between these two.
  useInsertionEffect(() => {
    hook.isDeaf = !Object.is(value, hook.reported);
    hook.reported = value;
  }, [hook, value]);
  useEffect(() => {
    hook.isDeaf = false;
  });
  // StrictMode runs a widget's effects a second time, with no render.
  useEffect(
    () => () => {
      hook.isDeaf = hook.reported !== undefined;
    },
    [hook],
  );
  useCommitEffect(() => {
    form.settle.absorb();
    form.settle.update();
  }, [form, name]);

  return control;
}
