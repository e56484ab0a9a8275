import { isFieldName } from '../data/names';
import { type Control, holdsValue, isCheckable, isCustom, type NamedControls } from './controls';
import type { Inventory } from './inventory';
import { call, get, query, windowOf } from './native';

/** What a batch of mutations means for one form. */
export interface Mutations<F> {
  /** Controls came, went, moved or were renamed. */
  structure?: boolean;
  /** Something changed on a control that is no field: a button, or one with no name. */
  others?: boolean;
  /** Fields whose value may have changed, and whether their constraints or options may have too. */
  fields: Map<F, boolean>;
  /** Messages that came or went, and controls whose `aria-describedby` was written. */
  links: Set<Element>;
}

export interface Observer<F> {
  /** Hands over what has happened so far, without waiting for the observer's turn. */
  take(): Mutations<F> | undefined;
  stop(): void;
}

const WATCHED =
  'name type form value checked selected disabled readonly required multiple pattern min max step minlength maxlength data-error-for aria-describedby';
const RELEVANT = 'input,select,textarea,button,[name],[data-error-for]';

/** Whether an element may be one of a form's controls. A custom element need not say whose it is. */
export function mayBelongTo(form: HTMLFormElement | undefined, element: Element): boolean {
  return (element as Control).form === form || isCustom(element);
}

/**
 * Watches the whole root, since a control with `form=` can be anywhere in it. The work for a batch
 * grows with its records, never with the form.
 */
export function observe<F extends NamedControls>(
  root: Node,
  form: HTMLFormElement,
  known: Pick<Inventory, 'buttons' | 'unnamed'> & { of(element: Element): F | undefined },
  onMutations: (mutations: Mutations<F>) => void,
): Observer<F> {
  function interpret(records: MutationRecord[]): Mutations<F> {
    const found: Mutations<F> = { fields: new Map(), links: new Set() };
    const isListed = (element: Control): boolean =>
      known.buttons.includes(element) || known.unnamed.includes(element);
    const mark = (element: Element | null, deeply: boolean): void => {
      if (!element) return;
      const field = known.of(element);
      if (field) found.fields.set(field, deeply || !!found.fields.get(field));
      else found.others ||= mayBelongTo(form, element);
    };
    const place = (element: Control): void => {
      found.structure ||=
        !!known.of(element) ||
        (element.type !== 'button' && (mayBelongTo(form, element) || isListed(element)));
    };

    for (const record of records) {
      const target = record.target as Control;
      const attribute = record.attributeName;
      if (attribute === 'name' || attribute === 'type') {
        // React rewrites both on every render of an input: usually noise, but the only sign
        // that a controlled checkbox gives of a change.
        const field = known.of(target);
        if (found.structure && attribute === 'name' && field?.isPlain) continue;
        const now = field
          ? target.getAttribute(attribute)
          : call<string | null>(target, 'getAttribute', attribute);
        if (attribute === 'type' ? now !== record.oldValue : field && field.name !== now) {
          place(target);
          if (attribute === 'type' || !field?.isPlain) mark(target, true);
        } else if (!field) {
          if (attribute === 'name' && isFieldName(now) && holdsValue(target)) place(target);
        } else if (!field.isPlain && isCheckable(target)) mark(target, false);
      } else if (attribute === 'form') place(target);
      else if (attribute === 'data-error-for' || attribute === 'aria-describedby') {
        found.links.add(target);
      } else {
        const tag = get(target, 'localName');
        if (/^(select|opt)/.test(tag)) mark(target.closest('select'), true);
        else if (tag === 'fieldset' && attribute) {
          for (const element of query(target, RELEVANT)) mark(element, true);
        } else if (attribute || tag === 'textarea') {
          mark(target, !!attribute && attribute !== 'value' && attribute !== 'checked');
        }
        if (attribute) continue;
        for (const node of [...record.removedNodes, ...record.addedNodes]) {
          for (const element of query(node, RELEVANT)) {
            if (call<boolean>(element, 'hasAttribute', 'data-error-for')) found.links.add(element);
            else place(element as Control);
          }
        }
      }
    }
    return found;
  }

  const observer = new (windowOf(form).MutationObserver)((records) =>
    onMutations(interpret(records)),
  );
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    attributeFilter: WATCHED.split(' '),
  });
  return {
    take() {
      const records = observer.takeRecords();
      return records.length ? interpret(records) : undefined;
    },
    stop: () => observer.disconnect(),
  };
}
