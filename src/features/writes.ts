import { ancestorsOf, isFieldName, isIndex, toKey } from '../data/names';
import { isPlain, same } from '../data/same';
import { leavesOf } from '../data/tree';
import type { Cause, Field, Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** Whether a field has never had a control. */
function isSeed({ elements, handle, standIns }: Field): boolean {
  return !elements[0] && !handle && !standIns;
}

/** `setValue` and `setValues`. A value that has no field yet waits for one. */
export const writes: Feature = (form) => {
  const { fields, values, settle, hooks } = form;
  const waiting = new Map<string, [value: unknown, cause: Cause]>();
  /** Whether a write has changed something, and so may reveal a control. */
  let mayReveal = false;
  let haveArrived = false;

  /** Gives each list on the way to a key enough rows to have it. */
  function makeRoom(key: string): void {
    const path = key.split('.');
    ancestorsOf(key).forEach((above, depth) => {
      const index = path[depth + 1] as string;
      if (isIndex(index)) hooks.grow?.(above, +index + 1);
    });
  }

  function write(field: Field, value: unknown, cause: Cause): void {
    const { clock } = values;
    waiting.delete(field.key);
    values.write(field, value, cause);
    mayReveal ||= clock !== values.clock;
    if (clock === values.clock) form.display.outdate(field, true);
  }

  function wait(key: string, value: unknown, cause: Cause): void {
    const field = hooks.isAhead?.() ? undefined : hooks.seed?.(key);
    if (field) write(field, value, cause);
    else waiting.set(key, [value, cause]);
  }

  /** Holds a value for a key that has no fields: leaf by leaf, and whole for a widget that may take it so. */
  function hold(key: string, value: unknown, cause: Cause): void {
    const leaves = isPlain(value) ? leavesOf({ _: value }) : [['_', value] as Named];
    for (const [path, leaf] of leaves)
      if (leaf !== undefined) wait(key + path.slice(1), leaf, cause);
    if (leaves[0]?.[0] !== '_' && !hooks.keeps?.(key)) waiting.set(key, [value, cause]);
  }

  /** Puts items in place of a list that nothing renders, or `null` in place of a group. */
  function replace(key: string, items: unknown[] | null): void {
    for (const field of fields.within([key])) {
      const index = Number.parseInt(field.key.slice(key.length + 1), 10);
      if (!items || index >= items.length) form.baselines.accept(field, values.tick());
    }
    if (same(items, hooks.defaultOf?.(key))) hooks.relist?.();
    else hooks.writeList?.(key, items);
  }

  function put(given: Named[], cause: Cause): void {
    let branches: Set<string> | undefined;

    /** Whether a key has fields beneath it. */
    function isBranch(key: string): boolean {
      branches ??= new Set(fields.all().flatMap((one) => (one.source ? ancestorsOf(one.key) : [])));
      return branches.has(key);
    }

    function assignParts(key: string, value: unknown): void {
      for (const [part, inner] of typeof value === 'object' ? Object.entries(value ?? {}) : []) {
        if (inner !== undefined) assign(`${key}.${toKey(part)}`, inner);
      }
    }

    function assign(key: string, value: unknown): void {
      const field = fields.byKey.get(key);
      const isList = Array.isArray(value);
      if (field?.source && !(isSeed(field) && isBranch(key))) write(field, value, cause);
      else if (isList && hooks.resize?.(key, value)) {
        mayReveal = true;
        assignParts(key, value);
      } else if (isList && hooks.keeps?.(key) && (isBranch(key) || value.some(isPlain))) {
        assignParts(key, value);
        replace(key, value);
      } else if (!isBranch(key)) hold(key, value, cause);
      else if (value !== null) assignParts(key, value);
      else {
        // Blank members do not say that a record's group is no more.
        const isRemoved = form.settings.config.record && hooks.defaultOf?.(key);
        for (const member of fields.within([key])) if (member.source) write(member, null, cause);
        if (isRemoved) replace(key, null);
      }
    }

    for (const [name] of given) makeRoom(toKey(name));
    for (const [name, value] of given) assign(toKey(name), value);
    mayReveal ||= cause === 'restore' || !!hooks.isAhead?.();
    if (waiting.size) form.attachment.events?.later();
  }

  function setValues(given: Named[]): void {
    settle.catchUp();
    const named = given.filter(([name]) => isFieldName(name));
    // Rows that were moved a moment ago have yet to get their new names.
    const mayBeInRow = ([name, value]: Named): unknown =>
      isPlain(value) || /\.\d/.test(toKey(name));
    const later = hooks.isAhead?.() ? named.filter(mayBeInRow) : [];
    put(later[0] ? named.filter((one) => !mayBeInRow(one)) : named, 'script');
    if (later[0]) settle.whenRendered(() => put(later, 'script'));
    settle.update();
  }

  function forget(): void {
    waiting.clear();
    mayReveal = false;
  }

  function deliver(): void {
    if (!haveArrived || hooks.isAhead?.()) return;
    haveArrived = false;
    for (const [key, [value, cause]] of [...waiting]) {
      waiting.delete(key);
      put([[key, value]], cause);
    }
  }

  function noteArrival(): void {
    haveArrived = waiting.size > 0;
  }

  return {
    hooks: {
      put,
      arrive: noteArrival,
      relist: noteArrival,
      settled: deliver,
      gesture: forget,
      reset: forget,
      idle() {
        if (!mayReveal) forget();
      },
    },

    methods: {
      setValue: (name: string, value: unknown): void => setValues([[name, value]]),
      setValues: (given: object): void =>
        setValues(Object.entries(given).filter(([, value]) => value !== undefined)),
    },
  };
};
