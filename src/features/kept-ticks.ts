import type { Control } from '../dom/controls';
import { isLoneCheckbox } from '../dom/read';
import { visibleControl } from '../dom/visible-control';
import type { Feature } from '../kernel/contract/form';

/**
 * Where values are kept, a tick outlives its box while the rest of the group stays, as under a
 * filter. A spare takes the box's place among the field's controls, and counts as a disabled box does.
 */
export const keptTicks: Feature = (form) => {
  const { fields, hooks } = form;
  const spares = new WeakSet<Control>();
  const isSpare = (box: Control): boolean => spares.has(box);

  function makeSpare(box: Control, disabled: boolean): Control {
    const spare = Object.assign(box.cloneNode() as Control, { disabled, required: false });
    spares.add(spare);
    return spare;
  }

  return {
    hooks: {
      find(found) {
        for (const { key, elements, isPlain } of found.values()) {
          const first = elements[0];
          const field =
            !isPlain && first?.type === 'checkbox' && hooks.keeps?.(key) && fields.byKey.get(key);
          const known = field && (field.standIns ?? field);
          if (!known || isLoneCheckbox(known)) continue;
          // A widget may have a concealed box for each pick, and take that away with the pick.
          if (!visibleControl(first as Control)?.matches('[type=checkbox],[aria-checked]'))
            continue;
          const offered = new Set(elements.map(({ value }) => value));
          known.elements.forEach((box, index) => {
            if (box.type === 'checkbox' && !offered.has(box.value))
              elements.splice(index, 0, isSpare(box) ? box : makeSpare(box, true));
          });
        }
      },

      arrive(field, before) {
        const { elements } = field;
        if (!before?.elements.some(isSpare)) return;
        // A box that returns gets its spare's tick.
        const old = new Map(before.elements.filter(isSpare).map((box) => [box.value, box]));
        const boxes = elements.map((box) => old.get(box.value) ?? box);
        if (boxes.every((box, index) => box.checked === elements[index]?.checked)) return;
        const ticks = boxes.flatMap(({ checked, value }) => (checked ? value : []));
        form.values.write(field, ticks, form.baselines.isEdited(field) ? 'restore' : 'default');
      },

      // To the constraints a disabled box is blank, ticked or not.
      standInsOf: ({ elements, isOff }) =>
        isOff || !elements.some(isSpare)
          ? undefined
          : elements.map((box) => (isSpare(box) ? makeSpare(box, false) : box)),
    },
  };
};
