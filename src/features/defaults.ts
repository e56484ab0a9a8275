import { ancestorsOf, columnOf, isWithin } from '../data/names';
import { valueAt } from '../data/nest';
import { same } from '../data/same';
import { merge, toTree, withValues } from '../data/tree';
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
  let base: Tree;
  /** The same, with the rows that were written to lists that nothing renders. */
  let tree: Tree;
  const written = new Map<string, unknown[]>();
  /** The names, less their row numbers, whose controls have gone. */
  const departed = new Set<string>();

  function setBase(next: Tree): void {
    base = next;
    tree = written.size ? withValues(base, [...written]) : base;
  }

  function follow(next: Tree): void {
    setBase(next);
    hooks.redefault?.();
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
        asArranged ? withValues(tree, hooks.arrangedLists?.() ?? []) : tree,
      givenDefaults: () => base,
      writtenLists: () => [...written],

      follow(next) {
        written.clear();
        follow(next);
      },

      configure() {
        const { defaultValues, record } = settings.config;
        if (!acts(!same(given, [defaultValues, record]), settings.isEcho)) return;
        // Text put in with no event, as by a password manager, is an edit and has to be seen first.
        settle.refresh();
        const isOther = hooks.isOtherRecord?.();
        const next = merge(
          defaultValues ? toTree(defaultValues) : undefined,
          record ? toTree(record) : undefined,
        );
        given = [defaultValues, record];
        if (!isOther) return follow(next as Tree);
        setBase(next as Tree);
        form.reset.run();
      },

      writeList(key, items) {
        for (const other of written.keys()) if (isWithin(other, key)) written.delete(other);
        written.set(key, items);
        form.values.markEdited(fields.ensure(key), 'script');
        follow(base);
      },

      reset(since) {
        for (const key of written.keys()) {
          if ((fields.byKey.get(key)?.editedAt ?? 0) <= since) written.delete(key);
        }
        setBase(base);
        if (!form.attachment.element) departed.clear();
      },

      leave({ key }) {
        if (tree) depart(key);
      },

      arrive({ key }, before) {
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
