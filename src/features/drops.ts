import type { Feature } from '../kernel/contract/form';

/** A drop zone fills its file input with no event, once it has read what was dropped. */
export const drops: Feature = (form) => {
  let isAwaited = false;

  function look(): void {
    for (const field of isAwaited ? form.fields.onPage : []) {
      if (field.elements[0]?.type === 'file') form.input.notice(field);
    }
  }

  return {
    hooks: {
      hear({ type }) {
        isAwaited = type === 'drop' || (isAwaited && type !== 'keydown');
      },
      absorb: look,
      idle: look,
    },
  };
};
