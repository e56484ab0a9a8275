import { ancestorsOf, isFieldName, isIndex, toKey } from '../data/names';
import { isPlain } from '../data/same';
import { leavesOf } from '../data/tree';
import type { Cause, Field, Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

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

  function assign(key: string, value: unknown, cause: Cause, branches: () => Set<string>): void {
    const field = fields.byKey.get(key);
    if (field?.source && !(isSeed(field) && branches().has(key))) write(field, value, cause);
    else assignParts(key, value, cause, branches);
  }

  function assignParts(
    key: string,
    value: unknown,
    cause: Cause,
    branches: () => Set<string>,
  ): void {
    const isList = Array.isArray(value) && hooks.resize?.(key, value);
    if (isList) mayReveal = true;
    const isOpen = isList || branches().has(key);
    // Blank members do not say that a record's group is no more.
    const isWhole =
      value === null
        ? isOpen && form.settings.config.record && hooks.defaultOf?.(key)
        : Array.isArray(value) && !isList && hooks.keeps?.(key) && (isOpen || value.some(isPlain));
    if (isWhole) {
      const items = value as unknown[] | null;
      writeParts(key, value, cause, branches);
      for (const other of fields.within([key])) {
        const isBeyond =
          !items || Number.parseInt(other.key.slice(key.length + 1), 10) >= items.length;
        if (isBeyond) form.baselines.accept(other, values.clock);
      }
      hooks.writeList?.(key, items);
    } else if (isOpen) writeParts(key, value, cause, branches);
    else {
      const leaves = isPlain(value) ? leavesOf({ _: value }) : [['_', value] as Named];
      for (const [path, leaf] of leaves)
        if (leaf !== undefined) wait(key + path.slice(1), leaf, cause);
      // A widget may take the whole of it.
      if (leaves[0]?.[0] !== '_' && !hooks.keeps?.(key)) waiting.set(key, [value, cause]);
    }
  }

  function isSeed({ elements, handle, standIns }: Field): boolean {
    return !elements[0] && !handle && !standIns;
  }

  function writeParts(
    key: string,
    value: unknown,
    cause: Cause,
    branches: () => Set<string>,
  ): void {
    if (value === null) {
      for (const field of fields.within([key])) if (field.source) write(field, null, cause);
    }
    for (const [part, given] of Object.entries(typeof value === 'object' ? (value ?? {}) : {})) {
      if (given !== undefined) assign(`${key}.${toKey(part)}`, given, cause, branches);
    }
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

  function put(given: Named[], cause: Cause): void {
    let branches: Set<string> | undefined;
    const branchesOf = (): Set<string> => {
      branches ??= new Set(
        fields.all().flatMap(({ key, source }) => (source ? ancestorsOf(key) : [])),
      );
      return branches;
    };
    for (const [name] of given) makeRoom(toKey(name));
    for (const [name, value] of given) assign(toKey(name), value, cause, branchesOf);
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
