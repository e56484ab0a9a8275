import { same } from '../data/same';
import { inPageOrder } from '../dom/focus';
import { labelOf } from '../dom/label';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { visibleOf } from '../kernel/visible';

/** One error of a summary. */
export interface ListedError<Name extends string = string, Message = string> {
  /** The name of the field or group. */
  readonly name: Name;
  readonly message: Message | string;
  /** The text of the field's label, or of a group's legend. With neither, the name. */
  readonly label: string;
  /** Focuses the field, after opening its step. It can be given straight to `onClick`. */
  readonly focus: (event?: { preventDefault(): void }) => void;
}

export interface ErrorList extends Contribution {
  /** The same list until it changes. */
  read(): ListedError<string, unknown>[];
}

/** The errors that show, in the page's order. */
export const errorList: Feature<ErrorList> = (form) => {
  const { fields, display } = form;
  /** What each field was last called, for when it is off the page. */
  const labels = new WeakMap<Field, string>();
  let list: ListedError<string, unknown>[] = [];
  let basis: unknown[] = [];

  const elementsOf = (field: Field): Element[] =>
    (field.source ? [field] : fields.within([field.key]))
      .flatMap(visibleOf)
      .filter((element) => element.nodeType);

  function labelFor(field: Field, elements = elementsOf(field)): string {
    const label = labelOf(elements, !field.source) || labels.get(field);
    if (label) labels.set(field, label);
    return label ?? field.name;
  }

  function describe([field, elements]: [Field, Element[]]): ListedError<string, unknown> {
    const { name, key } = field;
    return {
      name,
      message: display.failures.get(field)?.message,
      label: labelFor(field, elements),
      focus(event) {
        event?.preventDefault?.();
        form.hooks.reveal?.(key);
        form.settle.commit();
        form.methods.focus(name);
      },
    };
  }

  return {
    read() {
      const now = [fields.all(), ...display.failures.values()];
      if (now.length === basis.length && now.every((part, index) => part === basis[index]))
        return list;
      basis = now;
      const found = fields
        .all()
        .filter((field) => field.name && display.failures.has(field))
        .map((field): [Field, Element[]] => [field, elementsOf(field)])
        .sort(([one, [a]], [other, [b]]) =>
          // A group comes before its own first field.
          a === b ? (a ? one.key.length - other.key.length : 0) : inPageOrder(a, b),
        )
        .map(describe);
      if (!same(found, list)) list = found;
      return list;
    },

    hooks: {
      // Fields may have changed places.
      scan: () => void (list[1] && form.store.touch()),
      retarget: (field) => void labelFor(field),
      arrive(field, before) {
        if (before?.elements[0] && !field.elements[0]) labelFor(field, before.elements);
      },
    },
  };
};
