import { type Control, isConcealed } from '../dom/controls';
import { isPartOf, visibleControls } from '../dom/visible-control';
import type { Field, Place, Source } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { blankField } from '../kernel/fields';
import { isMarkedRequired } from '../kernel/visible';

const PICKER = '[aria-haspopup],[role=combobox]';

/** Widgets that carry their value in concealed controls with a name, which may come and go. */
export const widgets: Feature = (form) => {
  const { fields, host, hooks } = form;
  /** What stood for each widget on screen, by which it is known when its controls are replaced. */
  const faces = new Map<Field, HTMLElement | undefined>();
  /** The pickers that the person has worked. A control that one of them adds holds a pick. */
  const worked = new WeakSet<Element>();

  /** A picker that has no control while nothing is picked. */
  const vacant: Source = {
    read: () => '',
    readUnseen: () => undefined,
    write: (field, value, cause) => void hooks.writeWidget?.(field, value, cause),
    visible: (field) => [faces.get(field) as HTMLElement],
  };

  function vacancy({ key, name }: Place): Place {
    return { key, name, elements: [], source: vacant, isContinued: true };
  }

  /** A name with a number in it stands for one item of a list, and not for the whole widget. */
  function isWhole({ key }: Place): boolean {
    return !/\.\d+$/.test(key);
  }

  return {
    hooks: {
      arrive(field, _, isRenumbered) {
        if (isRenumbered) return;
        if (field.elements.some(isConcealed)) faces.set(field, visibleControls(field)[0]);
        else if (field.source !== vacant) faces.delete(field);
      },

      leave: (field) => void faces.delete(field),

      find(found) {
        const claimed = new Set<Element | undefined>();
        for (const place of found.values()) {
          const first = place.elements[0];
          if (place.isPlain || first?.type !== 'hidden') continue;
          const [face] = visibleControls(place);
          claimed.add(face);
          const field =
            face && worked.has(face) && (fields.byKey.get(place.key) ?? blankField(place.key));
          if (!field || !isWhole(place) || [...faces.values()].includes(face)) continue;
          if (field.elements[0] || !host.isMirror(first as Control)) continue;
          // It was there all along, and empty.
          faces.set(field, face);
          fields.place(new Map([[field, vacancy(place)]]));
        }
        for (const [field, face] of form.attachment.element ? faces : []) {
          const isEmptied =
            face?.isConnected &&
            face.matches(`:is(${PICKER}):not(:disabled,[aria-disabled=true])`) &&
            field.elements.every((one) => one.type === 'hidden' && !one.isConnected);
          if (isEmptied && isWhole(field) && !claimed.has(face) && !found.has(field.key)) {
            found.set(field.key, vacancy(field));
          }
        }
      },

      identify(place) {
        const standing = faces.size ? fields.byKey.get(place.key) : undefined;
        const face = standing && faces.get(standing);
        if (!face || (place.source !== vacant && !visibleControls(place).includes(face))) return;
        place.isContinued = true;
        return standing;
      },

      isRequired: (field) => isMarkedRequired(host, field, faces.get(field)),

      widgetAt(element) {
        for (const [field, face] of faces) {
          if (face === element || field.elements.some((one) => isPartOf(one, element)))
            return field;
        }
      },

      hear({ type, target }) {
        if (!type.endsWith('down')) return;
        const picker = (target as Element).closest?.(PICKER);
        if (picker) worked.add(picker);
      },
    },
  };
};
