import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { verdictOn } from '../kernel/verdict';

/** `isValid`, which costs nothing until it is first read, and then judges only what has changed. */
export const validity: Feature = (form) => {
  const { fields, resolver } = form;
  const failing = new Set<Field>();
  let stale: Set<Field> | undefined;
  let othersPass: boolean | undefined;

  function fails(field: Field): unknown {
    if (!fields.has(field)) return false;
    const failure = verdictOn(form, field, 'quiet');
    const run = field.isLeftOut ? undefined : field.ruling;
    return failure || run?.isPending || run?.threw;
  }

  return {
    hooks: {
      stale(field) {
        if (!stale) return;
        if (field) stale.add(field);
        else othersPass = undefined;
        form.store.touch();
      },
    },

    state: {
      get isValid(): boolean {
        if (!form.attachment.element || form.submit.phase === 'holding') return false;
        const run = resolver.current ?? resolver.ensure(stale && form.settings.config.debounce);
        stale ??= new Set(fields.all());
        for (const field of stale) {
          stale.delete(field);
          failing[fails(field) ? 'add' : 'delete'](field);
        }
        othersPass ??= !fields.invalidOthers().length;
        return othersPass && !failing.size && !run?.isPending && !run?.errors.size;
      },
    },
  };
};
