import { ancestorsOf, differByRow, isWithin, toKey } from '../data/names';
import { valueAt } from '../data/nest';
import { idOf } from '../data/record-id';
import { rowsOf } from '../data/row-tree';
import { isBlankText } from '../data/text';
import { leavesOf, withValues } from '../data/tree';
import { showsByItself } from '../dom/read';
import type { Field, Named, Place } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { blankField } from '../kernel/fields';

type Changes = Map<Field, Place | undefined>;
type Moves = (key: string) => string | undefined;

/** With `keepValues` or a `record`, a value belongs to its name, and lives in memory while it has no control. */
export const keptValues: Feature = (form) => {
  const { fields, settings, baselines, values, hooks } = form;
  const { memory } = form.sources;
  /** The keys that have fields beneath them. */
  let branches = new Set<string>();
  /** The defaults that the kept rows are numbered by. */
  let seededFrom: unknown;
  let isStale = true;
  let wasOn = false;

  const isOn = (config = settings.config): boolean => !!config.keepValues || 'record' in config;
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

  /** Follows the rows of a list that the app keeps by itself, going by their elements. */
  function inferMoves(found: Map<string, Place>): void {
    const lists = new Map<string, Map<number, number>>();
    let isVacated = false;
    let isOverlaid = false;
    for (const { key, elements, handle } of found.values()) {
      const owner = fields.of((handle ?? elements[0]) as Element);
      if (!owner || owner.key === key || !differByRow(owner.key, key) || hooks.rowDefault?.(key))
        continue;
      const standing = fields.byKey.get(key);
      isOverlaid ||= !!standing && isKept(standing);
      isVacated ||= !found.has(owner.key) || !!standing?.standIns;
      // A window that scrolls, or another page, may use the same elements for other rows.
      if (isOverlaid && isVacated) return;
      const [from, to] = [owner.key.split('.'), key.split('.')];
      const depth = to.findIndex((segment, at) => segment !== from[at]);
      const list = to.slice(0, depth).join('.');
      lists.set(list, (lists.get(list) ?? new Map()).set(Number(from[depth]), Number(to[depth])));
    }
    for (const [list, moves] of lists) {
      // Rows that move on make room for others. If none comes, it is the page that has turned.
      const isTurned = [...moves].every(
        ([from, to]) =>
          to > from &&
          !moves.has(to) &&
          ![...found.keys()].some((key) => isWithin(key, `${list}.${from}`)),
      );
      if (!isTurned) moveRows(list, moves, hooks.arrange?.(list, moves));
    }
  }

  /** Keeps an edit with its row's `id` when the defaults renumber a list that nothing renders. */
  function followIds(): void {
    const tree = hooks.defaults?.();
    const others = [
      ...(hooks.lists?.() ?? []),
      ...(hooks.writtenLists?.() ?? []).map(([key]) => key),
    ];
    for (const list of new Set([...baselines.dirty].flatMap(({ key }) => ancestorsOf(key)))) {
      const [old, now] = [seededFrom, tree].map((one) => [valueAt(one, list)].flat().map(idOf)) as [
        unknown[],
        unknown[],
      ];
      if (
        !Array.isArray(valueAt(tree, list)) ||
        [...old, ...now].includes(undefined) ||
        others.some((other) => isWithin(list, other))
      )
        continue;
      if (fields.within([list]).some((field) => field.source && !isKept(field))) continue;
      moveRows(list, new Map(old.map((id, index) => [index, now.indexOf(id)])), true);
    }
  }

  /** Renumbers a list's fields. A row goes if it moves to -1, or another takes its place. */
  function moveRows(list: string, moves: Map<number, number>, follows: unknown): void {
    const taken = new Set(moves.values());
    move((key) => {
      const [, row, rest] =
        (key.startsWith(list) && /^\.(\d+)(\..*|$)/.exec(key.slice(list.length))) || [];
      const to = moves.get(Number(row));
      if (to === undefined) return taken.has(Number(row)) ? undefined : key;
      return to < 0 ? undefined : `${list}.${to}${rest}`;
    });
    if (follows) for (const field of fields.within([list])) baselines.follow(field, true);
    expire();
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

  /** Whether a field is on the page, or holds something that was typed or that its markup gave it. */
  function isInUse(field: Field): unknown {
    const { value, standIns } = field;
    const isBlank =
      isBlankText(value) || value === 'false' || standIns?.elements.some(showsByItself);
    return field.source && (!isKept(field) || !isBlank || baselines.isEdited(field));
  }

  /** The last row that is in use, for each list. */
  function findLastRows(): Map<string, number> {
    const last = new Map<string, number>();
    for (const { key } of fields.all().filter(isInUse)) {
      for (const [list, index] of rowsOf(key)) last.set(list, Math.max(last.get(list) ?? 0, index));
    }
    return last;
  }

  /** Gives each default and each rule a field, and takes away those that nothing stands behind. */
  function reseed(): void {
    isStale = false;
    const tree = form.attachment.element && hooks.defaults?.(true);
    seededFrom = tree;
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
    let lastRows: Map<string, number> | undefined;

    /** Whether a field lies in a row that the defaults no longer have, or that a reset has done away with. */
    function isSurplus(field: Field): unknown {
      const [list, index = 0] = rowsOf(field.key).pop() ?? [];
      if (!list || lists.includes(list) || valueAt(tree, `${list}.${index}`) !== undefined) return;
      const base = baselines.of(field);
      if (tree && base?.wasGiven) return true;
      if (!base?.own || !base.cleanAt) return;
      if (Array.isArray(valueAt(tree, list))) return true;
      // With no defaults to say how long a list is, it ends with the last row that is in use.
      lastRows ??= findLastRows();
      return index > (lastRows.get(list) ?? -1);
    }

    // A list that the record lacks does not open the group around it, which may be `null`.
    const present = lists.filter((list) => !hooks.unsent?.(list, true));
    branches = new Set([...lists, ...[...present, ...ruled].flatMap(ancestorsOf)]);
    for (const field of fields.all()) {
      if (!field.source) continue;
      const isEdited = baselines.isEdited(field);
      const isBare = field.standIns
        ? isSurplus(field)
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
      redefault() {
        if (wasOn) followIds();
        expire();
      },
      relist: expire,
      reset: expire,
      attach: expire,
      rekeep() {
        wasOn = true;
        isStale = true;
        for (const field of fields.onPage) form.settle.reconstrain(field);
      },

      configure(before) {
        if (isOn() !== isOn(before)) hooks.rekeep?.();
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
        inferMoves(found);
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
        const base = baselines.of(field);
        if ((base?.wasGiven || base?.cleanAt) && hooks.defaultOf?.(field.key) === undefined)
          expire();
        return { ...inMemory(field.key, field.name), standIns: hooks.copyOf?.(field) };
      },

      arrive(field, before) {
        const { key } = field;
        if (!wasOn || before?.source || isKept(field)) return;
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
