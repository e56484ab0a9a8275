import { toKey } from '../data/names';
import { get, query, rootOf } from '../dom/native';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { errorReads } from './error-reads';
import { voice } from './voice';

/** A submit that is refused with nothing to show for it, because the error's name has no control. */
export const unseenError: Feature = (form) => {
  const { attachment, display } = form;
  const { warn } = form.use(voice);
  const { unread } = form.use(errorReads);
  let isDue = false;

  /** Leaves out the errors that have a place on the page, or whose words are there, as in a summary. */
  function lessShown(fields: Field[], element: HTMLFormElement): Field[] {
    const root = rootOf(element);
    const places = query(root, '[data-error-for]').map((place) =>
      toKey(place.getAttribute('data-error-for') as string),
    );
    const text = get(get(root as Document, 'body') ?? root, 'textContent') ?? '';
    return fields.filter((field) => {
      const message = display.failures.get(field)?.message;
      if (places.includes(field.key)) return false;
      if (typeof message !== 'string') return true;
      const others = [...display.failures].filter(
        ([other, failure]) => failure.message === message && !fields.includes(other),
      );
      return text.split(message).length - 1 <= others.length;
    });
  }

  return {
    hooks: {
      // The app has until the next task to read the error, or to open the tab that it is on.
      refuse(wasInvalid) {
        isDue = !!wasInvalid && unread().length > 0;
        if (isDue) attachment.events?.later();
      },

      idle() {
        if (!isDue || !attachment.element) return;
        isDue = false;
        for (const { key, name } of lessShown(unread(), attachment.element)) {
          warn(
            'unseen',
            key,
            `the schema refused "${name}", which has no control, and nothing shows its error. Show errors["${name}"], give it a control or a default, or take it out of the schema.`,
          );
        }
      },
    },
  };
};
