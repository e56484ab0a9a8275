import { ownProperty } from '../data/nest';
import { isBlankText } from '../data/text';
import type { Feature } from '../kernel/contract/form';

/** What has been changed: `isDirty`, `dirtyFields`, `changed` and `resetDirty`. */
export const dirty: Feature = (form) => {
  const { baselines, hooks, settle } = form;
  let names: string[] = [];
  let isStale = false;

  function movedLists(): string[] {
    return [...(hooks.arrangedLists?.() ?? []), ...(hooks.writtenLists?.() ?? [])].map(
      ([key]) => key,
    );
  }

  function expire(): void {
    isStale = true;
  }

  function dirtyFields(): string[] {
    if (isStale) {
      const now = [...new Set([...[...baselines.dirty].map(({ name }) => name), ...movedLists()])];
      if (now.length !== names.length || now.some((name, index) => name !== names[index]))
        names = now;
    }
    isStale = false;
    return names;
  }

  return {
    hooks: {
      soil: expire,
      regroup: expire,
      relist: expire,
      redefault: expire,
      reset: expire,

      changedIn(data) {
        const keys = new Set(movedLists().map((key) => key.split('.')[0] as string));
        for (const { key, name, value, isLeftOut } of baselines.dirty) {
          const top = ownProperty(data, name) === undefined ? (key.split('.')[0] as string) : name;
          // An optional field that was emptied is not in the data, and yet a patch has to say so.
          if (!isLeftOut && (Object.hasOwn(Object(data), top) || isBlankText(value))) keys.add(top);
        }
        return Object.fromEntries([...keys].map((key) => [key, ownProperty(data, key)]));
      },
    },

    state: {
      get isDirty(): boolean {
        return baselines.dirty.size > 0 || dirtyFields().length > 0;
      },
      get dirtyFields(): string[] {
        return dirtyFields();
      },
    },

    methods: {
      resetDirty(): void {
        settle.refresh();
        hooks.rebase?.();
        if (hooks.writtenLists?.()[0]) hooks.follow?.(hooks.defaults?.());
        form.fields.all().forEach(baselines.clean);
        settle.update(true);
      },
    },
  };
};
