import { differByRow, toKey } from '../data/names';
import type { Field, Handle } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { blankField } from '../kernel/fields';

export interface Controls extends Contribution {
  /** Makes a hook's handle a field of this name. Returns the way to take that back. */
  register(handle: Handle, name: string): () => void;
  /** What a hook shows: its field's value, or until it has one, what that is about to be given. */
  shownBy(handle: Handle, key: string): unknown;
  /** Takes in the person's edit, or with none, that they have left the field. */
  report(key: string, edit?: [value: unknown]): void;
}

/** Fields that a hook makes, with no markup. Their values live in memory. */
export const controls: Feature<Controls> = (form) => {
  const { fields, settle, hooks, store } = form;
  const { memory } = form.sources;
  const names = new Map<Handle, string>();
  /** Handles that share their name with an earlier one, which stands for both. */
  const seconds = new WeakSet<Handle>();

  function catchUp(): void {
    settle.absorb();
    settle.update();
  }

  return {
    hooks: {
      find(found) {
        for (const [handle, name] of form.attachment.element ? names : []) {
          const key = toKey(name);
          if (found.get(key)?.handle) seconds.add(handle);
          else found.set(key, { key, name, elements: [], handle, source: memory });
        }
      },

      identify({ key, handle }, owner) {
        if (!handle || hooks.keeps?.(key)) return;
        if (seconds.delete(handle)) return fields.byKey.get(key);
        // A hook that is given another name is another field, unless its row has moved.
        if (owner && owner.key !== key && !differByRow(owner.key, key)) return blankField(key);
      },
    },

    register(handle, name) {
      names.set(handle, name);
      settle.expectScan();
      return () => {
        names.delete(handle);
        settle.expectScan();
        // A hook that unmounts may leave no trace on the page.
        queueMicrotask(catchUp);
      };
    },

    shownBy(handle, key) {
      const isAhead = hooks.isAhead?.();
      const own = fields.of(handle as Element);
      const isMoving =
        own && (own.key === key || (differByRow(own.key, key) && (isAhead || !hooks.keeps?.(key))));
      const field = isMoving
        ? own
        : isAhead && /\.\d/.test(key)
          ? undefined
          : fields.byKey.get(key);
      if (field?.source) return form.values.contentOf(field as Field);
      return (hooks.rowDefault?.(key, true) ?? [hooks.defaultOf?.(key)])[0];
    },

    report(key, edit) {
      settle.absorb();
      const field = fields.byKey.get(key);
      if (!field?.handle) return;
      if (edit) memory.write(field, edit[0], 'person');
      const { editedAt } = field;
      form.input.onEvent(field, edit ? 'change' : 'blur')();
      // The same text may stand for another value.
      if (edit && editedAt === field.editedAt) form.values.write(field, edit[0], 'script');
      settle.update();
      // At once, or React would put a controlled input's old text back, and lose the caret.
      if (edit) store.publish();
    },
  };
};
