import { toKey } from '../data/names';
import { linkMessages, markInvalid } from '../dom/aria';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { visibleOf } from '../kernel/visible';

/** Keeps `aria-invalid` and `aria-describedby` in step with the errors that show. */
export const aria: Feature = (form) => {
  const { fields, host } = form;
  const marks = new Map<Field, () => void>();
  /** Each group's first field, so that a message which a keystroke brings needs no search. */
  const heads = new Map<string, Field | undefined>();
  let haveMoved = false;

  function elementsOf(field: Field | undefined): Element[] {
    return field ? visibleOf(field).filter((target) => target.nodeType) : [];
  }

  const links = linkMessages((name) => {
    const key = toKey(name);
    const field = fields.byKey.get(key);
    if (field?.source) return elementsOf(field);
    if (!heads.has(key))
      heads.set(
        key,
        fields.within([key]).find((other) => elementsOf(other)[0]),
      );
    return elementsOf(heads.get(key));
  }, host.given);

  function mark(field: Field): void {
    marks.get(field)?.();
    marks.delete(field);
    if (!form.display.failures.has(field)) return;
    marks.set(field, markInvalid(elementsOf(field), field.elements, host.given));
  }

  function move(field: Field): void {
    haveMoved = true;
    mark(field);
  }

  function relink(): void {
    if (!haveMoved) return;
    haveMoved = false;
    heads.clear();
    links.updateAll(form.attachment.element);
  }

  return {
    hooks: {
      verdict: mark,
      arrive: move,
      leave: move,
      scan: relink,
      absorb: (changed) => changed?.forEach(links.update),
      retarget(field) {
        move(field);
        relink();
      },
    },
  };
};
