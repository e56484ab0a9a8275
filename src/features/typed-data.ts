import { nest } from '../data/nest';
import type { RawValue } from '../data/resolver';
import { leavesOf } from '../data/tree';
import type { Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { blankField } from '../kernel/fields';

/** `getData`: the whole form, nested and converted by the adapter, but not validated. */
export const typedData: Feature = (form) => {
  const { payload, settings, hooks } = form;

  function data(): unknown {
    const convert = settings.config.resolver?.['~convert'];
    if (form.attachment.element) {
      const entries = payload.entries();
      return convert
        ? convert(Object.fromEntries(entries), payload.context)
        : payload.toData(entries);
    }
    // Before the form is attached, what it is about to be given.
    const leaves = new Map(leavesOf(hooks.defaults?.(true)));
    const texts = [...leaves].map(
      ([key, value]): Named<RawValue> => [key, form.values.toText(blankField(key), value)],
    );
    return convert
      ? convert(Object.fromEntries(texts), { held: (name) => [leaves.get(name)] })
      : nest(texts);
  }

  return {
    hooks: { data },
    methods: {
      getData(): unknown {
        form.settle.refresh();
        const found = data();
        // What the look has brought to light is published later, since this may be a render.
        form.attachment.events?.later();
        return found;
      },
    },
  };
};
