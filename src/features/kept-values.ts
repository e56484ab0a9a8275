import { ancestorsOf, differByRow, toKey } from '../data/names';
import { valueAt } from '../data/nest';
import { leavesOf, withValues } from '../data/tree';
import { copyControls } from '../dom/copy';
import type { Field, Named, Place } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { blankField } from '../kernel/fields';

type Changes = Map<Field, Place | undefined>;
type Moves = (key: string) => string | undefined;

/** The key of the innermost row that a key lies in, or none. */
function rowOf(key: string): string | undefined {
  return [...ancestorsOf(key), key].reverse().find((above) => /\.\d+$/.test(above));
}

/** With `keepValues` or a `record`, a value belongs to its name, and lives in memory while it has no control. */
export const keptValues: Feature = (form) => {
  const { fields, settings, baselines, values, hooks } = form;
  const { memory } = form.sources;
  /** The keys that have fields beneath them. */
  let branches = new Set<string>();
  let isStale = true;
  let wasOn = false;

  const isOn = (): boolean => !!settings.config.keepValues || 'record' in settings.config;
  const keeps = (key: string): boolean => !!form.attachment.element && !!hooks.keeps?.(key);
  const isKept = ({ source, handle }: Field): boolean => source === memory && !handle;
  const inMemory = (key: string, name = key): Place => ({
    key,
    name,
    elements: [],
    source: memory,
  });

  /** Whether a field's row is neither in its list nor, where the app renders rows by itself, in the defaults. */
  function hasLostRow({ key }: Field): boolean {
    return hooks.rowDefault?.(key)?.[1] === 'gone';
  }

  /** How the rows of a list that the app keeps by itself have moved, going by their elements. */
  function inferMoves(found: Map<string, Place>): Moves | undefined {
    const rows = new Map<string, string>();
    for (const { key, elements, handle } of found.values()) {
      const owner = fields.of((handle ?? elements[0]) as Element);
      if (!owner || owner.key === key || !differByRow(owner.key, key) || hooks.rowDefault?.(key))
        continue;
      const standing = fields.byKey.get(key);
      // A window that scrolls may use the same elements for other rows.
      if (standing && isKept(standing) && standing.standIns) return;
      rows.set(rowOf(owner.key) as string, rowOf(key) as string);
    }
    if (!rows.size) return;
    const taken = new Set(rows.values());
    return (key) => {
      const above = [...ancestorsOf(key), key].reverse();
      const row = above.find((one) => rows.has(one));
      if (row) return rows.get(row) + key.slice(row.length);
      return above.some((one) => taken.has(one)) ? undefined : key;
    };
  }

  function move(moves: Moves | undefined): void {
    if (!moves) return;
    const changes: Changes = new Map();
    for (const field of fields.all()) {
      const key = field.source ? moves(field.key) : field.key;
      if (key !== field.key) changes.set(field, key ? { ...field, key, name: key } : undefined);
    }
    fields.place(changes);
  }

  /** The keys that a rule's key stands for, with each `*` filled in from the rows that there are. */
  function expand(key: string, tree: unknown): string[] {
    const [, above, rest] = /^(.*?)\.\*(.*)/.exec(key) ?? [];
    if (!above) return key.includes('*') ? [] : [key];
    const rows = valueAt(tree, above);
    return Array.isArray(rows)
      ? [...rows.keys()].flatMap((index) => expand(`${above}.${index}${rest}`, tree))
      : [];
  }

  /** Gives each default and each rule a field, and takes away those that nothing stands behind. */
  function reseed(): void {
    isStale = false;
    const tree = hooks.defaults?.(true);
    const changes: Changes = new Map();
    const isHeldAbove = (key: string): boolean =>
      ancestorsOf(key).some((above) => {
        const field = fields.byKey.get(above);
        return field?.source && !changes.has(field);
      });
    const isSeed = (field: Field): boolean => isKept(field) && !field.standIns;
    const ruled = Object.keys(settings.validations() ?? {}).flatMap((name) =>
      expand(toKey(name), tree),
    );
    const lists = hooks.lists?.() ?? [];
    const isRuled = new Set(ruled);
    /** Edits that move to other fields, because a value is now held whole, or now in parts. */
    const carried: Named[] = [];

    branches = new Set([...lists, ...[...lists, ...ruled].flatMap(ancestorsOf)]);
    for (const field of fields.all()) {
      if (!field.source) continue;
      const isEdited = baselines.isEdited(field);
      const row = rowOf(field.key);
      const isBare = field.standIns
        ? row &&
          tree &&
          !hooks.rowDefault?.(row) &&
          baselines.of(field)?.wasGiven &&
          valueAt(tree, row) === undefined
        : valueAt(tree, field.key) === undefined && !isRuled.has(field.key);
      if (isKept(field) && (!keeps(field.key) || hasLostRow(field) || (isBare && !isEdited))) {
        changes.set(field, undefined);
      } else if (!isSeed(field) || isEdited)
        for (const above of ancestorsOf(field.key)) branches.add(above);
    }
    for (const field of fields.all()) {
      if (!isSeed(field) || changes.has(field)) continue;
      const whole = ancestorsOf(field.key).find((above) => {
        const other = fields.byKey.get(above);
        return other?.source && (!isSeed(other) || !branches.has(above));
      });
      if (!whole && !branches.has(field.key)) continue;
      changes.set(field, undefined);
      if (baselines.isEdited(field)) carried.push([field.key, values.contentOf(field)]);
    }
    const leaves = leavesOf(tree, (key) => branches.has(key));
    for (const [key] of leaves) for (const above of ancestorsOf(key)) branches.add(above);
    const seeded = new Set<string>();
    for (const key of [...leaves.map(([key]) => key), ...ruled]) {
      const standing = fields.byKey.get(key);
      if (
        standing?.source ||
        seeded.has(key) ||
        branches.has(key) ||
        !keeps(key) ||
        isHeldAbove(key)
      )
        continue;
      seeded.add(key);
      changes.set(standing ?? blankField(key), inMemory(key, standing?.name));
    }
    fields.place(changes);
    if (carried[0]) carry(carried);
    isStale = false;
  }

  function carry(edits: Named[]): void {
    for (const [key, content] of edits) {
      const whole = ancestorsOf(key)
        .map((above) => fields.byKey.get(above))
        .find((field) => field?.source);
      if (!whole) hooks.put?.([[key, content]], 'restore');
      else {
        const laid = withValues({ _: values.contentOf(whole) }, [
          [`_${key.slice(whole.key.length)}`, content],
        ]);
        values.write(whole, laid._, 'restore');
      }
    }
  }

  function expire(): void {
    isStale = true;
  }

  return {
    hooks: {
      keeps: () => isOn() || undefined,
      redefault: expire,
      relist: expire,
      reset: expire,
      attach: expire,
      rekeep() {
        wasOn = true;
        isStale = true;
        for (const field of fields.onPage) form.settle.reconstrain(field);
      },

      configure(before) {
        if (!isOn() !== !(before.keepValues || 'record' in before)) hooks.rekeep?.();
        else if (
          wasOn &&
          `${Object.keys(before.validations ?? {})}` !==
            `${Object.keys(settings.config.validations ?? {})}`
        )
          expire();
        hooks.settled?.();
      },

      find(found) {
        if (!wasOn || !form.attachment.element) return;
        move(hooks.takeMoves?.());
        move(inferMoves(found));
        // An element that had another name holds that name's text, which the new one must not take.
        const changes: Changes = new Map();
        for (const { key, elements } of found.values()) {
          const standing = fields.byKey.get(key);
          if (!standing?.source && keeps(key) && elements.some(fields.of)) {
            changes.set(standing ?? blankField(key), inMemory(key));
          }
        }
        fields.place(changes);
      },

      identify({ key }, owner) {
        if (!wasOn || !(keeps(key) || (owner && keeps(owner.key)))) return;
        return fields.byKey.get(key) ?? (owner?.key === key ? owner : blankField(key));
      },

      keep(field) {
        if (!wasOn || !keeps(field.key) || hasLostRow(field)) return;
        // Its row may have left the defaults a moment before it left the page.
        if (baselines.of(field)?.wasGiven && hooks.defaultOf?.(field.key) === undefined) expire();
        return { ...inMemory(field.key, field.name), standIns: copyControls(field) };
      },

      arrive({ key, source, handle }, before) {
        if (!wasOn || before?.source || (source === memory && !handle)) return;
        isStale ||= branches.has(key) || ancestorsOf(key).some((above) => !branches.has(above));
      },

      settled() {
        if (wasOn && isStale && !hooks.isAhead?.()) reseed();
      },

      seed(key) {
        if (!wasOn || !keeps(key)) return;
        const field = fields.ensure(key);
        if (!field.source) fields.place(new Map([[field, inMemory(key)]]));
        // It may lie within a value that is held whole.
        isStale ||= ancestorsOf(key).some((above) => !branches.has(above));
        return field;
      },
    },
  };
};
