import { ancestorsOf, columnOf, isWithin } from '../data/names';
import { valueAt } from '../data/nest';
import { identitiesIn } from '../data/record-id';
import { same } from '../data/same';
import { merge, rebaseOn, toTree, withValues } from '../data/tree';
import type { Feature } from '../kernel/contract/form';
import { createPatience } from '../kernel/patience';
import { unlessEvent } from '../kernel/unless-event';

type Tree = object | undefined;

/** `defaultValues` with the `record` over them: what the fields follow, and return to in a reset. */
export const defaults: Feature = (form) => {
  const { fields, settings, baselines, settle, hooks } = form;
  const acts = createPatience(form);
  /** The config's two options, as they were when they last changed. */
  let given: [defaultValues?: unknown, record?: unknown] = [];
  /** The one laid over the other. */
  let merged: Tree;
  let base: Tree;
  /** The same, with the rows that were written to lists that nothing renders. */
  let tree: Tree;
  const written = new Map<string, unknown[] | null>();
  /** Those of them whose rows the app has moved on the page, and which still follow the defaults. */
  const arranged = new Set<string>();
  /** The tree that the app's own rows were last known to agree with. */
  let agreed: Tree;
  /** The names, less their row numbers, whose controls have gone. */
  const departed = new Set<string>();
  /** The fields that were made in memory, and have yet to have a control. */
  const unshown = new WeakSet<object>();

  function setBase(next: Tree): void {
    base = next;
    tree = written.size ? withValues(base, [...written]) : base;
  }

  function write(key: string, items: unknown[] | null): void {
    for (const other of written.keys()) if (isWithin(other, key)) written.delete(other);
    written.set(key, items);
    arranged.delete(key);
    form.values.markEdited(fields.ensure(key), 'script');
  }

  function unwrite(until: number): void {
    for (const key of written.keys()) {
      if ((fields.byKey.get(key)?.editedAt ?? 0) <= until) written.delete(key);
    }
  }

  /** Gives moved rows their new defaults. If those bring other rows, the app is taken to show them. */
  function rearrange(next: Tree): void {
    for (const [key, items] of written) {
      if (!items || !arranged.has(key)) continue;
      const [old, now] = [base, next].map((one) => valueAt(one, key) as unknown[] | undefined);
      if (same(identitiesIn(old), identitiesIn(now)))
        written.set(
          key,
          items.map((item) => now?.[old?.indexOf(item) as number] ?? item),
        );
      else written.delete(key);
    }
  }

  function follow(next: Tree): void {
    setBase(next);
    hooks.redefault?.();
    // The rows of a list that is off the page have moved already, and their fields must go along.
    settle.absorb();
    for (const field of fields.all()) if (field.source) baselines.follow(field);
    form.resolver.cancel();
    form.resolver.reshape();
    form.display.outdateSchema();
    settle.absorb();
    form.store.touch();
  }

  function depart(key: string): void {
    for (const one of [key, ...ancestorsOf(key)]) departed.add(columnOf(one));
  }

  function defaultOf(key: string): unknown {
    const inRow = hooks.rowDefault?.(key);
    return inRow ? inRow[0] : tree && valueAt(tree, key);
  }

  return {
    hooks: {
      defaultOf,
      defaults: (asArranged) =>
        asArranged ? withValues(tree, hooks.arrangedLists?.(true) ?? []) : tree,
      givenDefaults: () => base,
      writtenLists: () => [...written],

      follow(next, until = form.values.clock) {
        unwrite(until);
        follow(next);
        agreed = tree;
      },

      gesture() {
        agreed = tree;
      },

      arrange(key, moves) {
        const items = valueAt(tree, key);
        if (!Array.isArray(items)) return;
        const known = valueAt(agreed, key);
        agreed = tree;
        if (known && !same(identitiesIn(known), identitiesIn(items))) return 'behind';
        const taken = new Set(moves.values());
        const next: unknown[] = [];
        items.forEach((item, index) => {
          if (moves.has(index) || !taken.has(index)) next[moves.get(index) ?? index] = item;
        });
        const isOwn = arranged.has(key) || !written.has(key);
        write(key, [...next]);
        if (isOwn) arranged.add(key);
        if (same(next, valueAt(base, key))) written.delete(key);
        setBase(base);
        agreed = tree;
      },

      configure() {
        const { defaultValues, record } = settings.config;
        if (!acts(!same(given, [defaultValues, record]), settings.isEcho)) return;
        // Text put in with no event, as by a password manager, is an edit and has to be seen first.
        settle.refresh();
        const isOther = hooks.isOtherRecord?.();
        const before = merged;
        merged = merge(
          defaultValues ? toTree(defaultValues) : undefined,
          record ? toTree(record) : undefined,
        ) as Tree;
        // What was saved stands until the record itself changes.
        const next =
          record && same(record, given[1]) ? (rebaseOn(before, base, merged) as Tree) : merged;
        given = [defaultValues, record];
        rearrange(next);
        if (!isOther) {
          follow(next);
          if (!before) agreed = tree;
          return;
        }
        setBase(next);
        form.reset.run();
      },

      writeList(key, items) {
        write(key, items);
        follow(base);
      },

      reset(since) {
        unwrite(since);
        setBase(base);
        if (!form.attachment.element) departed.clear();
      },

      leave(field) {
        if (tree && !unshown.has(field)) depart(field.key);
      },

      arrive(field, before, isRenumbered) {
        const { key } = field;
        if (isRenumbered) return;
        if (field.elements[0] || field.handle) unshown.delete(field);
        else if (!before?.source) unshown.add(field);
        if (tree && before?.source && columnOf(before.key) !== columnOf(key)) depart(before.key);
      },

      unsent(key, isGroup) {
        if (isGroup || departed.has(columnOf(key)) || hooks.lists?.().includes(key)) return;
        const value = defaultOf(key);
        // A name that is disabled has a control, and sends nothing.
        return value === undefined || fields.byKey.get(key)?.source ? undefined : [value];
      },
    },

    methods: {
      reset(values?: object): void {
        settle.catchUp();
        // What a record holds beside these values is not to be dropped.
        const { record } = settings.config;
        if (values && unlessEvent(values))
          setBase(merge(record ? base : undefined, toTree(values)) as Tree);
        form.reset.run();
      },
    },
  };
};
