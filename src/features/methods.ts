import { toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import { copyText } from '../data/text';
import { isSpare } from '../dom/controls';
import { focusFirst } from '../dom/focus';
import { takeInventory } from '../dom/inventory';
import { readValue } from '../dom/read';
import type { Feature } from '../kernel/contract/form';
import { unlessEvent } from '../kernel/unless-event';
import { visibleOf } from '../kernel/visible';

type Names = string | readonly string[] | undefined;

function toKeys(names: Names): string[] | undefined {
  return unlessEvent(names) === undefined ? undefined : [names as string].flat().map(toKey);
}

/** The methods that look at the form or judge it. */
export const methods: Feature = (form) => {
  const { fields, settle, attachment } = form;

  /** Has rows rendered that were added or removed a moment ago. React refuses to inside an effect. */
  function pendingRows(): Promise<void> | undefined {
    return form.hooks.isAhead?.() ? Promise.resolve().then(form.host.flush) : undefined;
  }

  return {
    methods: {
      getValues(): Record<string, RawValue> {
        const found = takeInventory(attachment.element).named;
        const values = new Map<string, RawValue>();
        // Straight from the page, since this may be called where it is not safe to scan.
        for (const [key, controls] of found) {
          values.set(
            controls.name,
            readValue({ ...controls, countsDisabled: form.hooks.keeps?.(key) }),
          );
        }
        for (const field of fields.all()) {
          const isOffPage =
            field.handle ||
            (field.countsDisabled && field.elements.some(isSpare)) ||
            (field.source && !found.has(field.key) && (!field.elements[0] || field.countsDisabled));
          if (isOffPage) values.set(field.name, copyText(field.value));
        }
        return Object.fromEntries(values);
      },

      getElement(name: string): HTMLElement | null {
        const target = fields.byKey.get(toKey(name))?.handle?.target;
        return target?.nodeType
          ? target
          : (takeInventory(attachment.element).named.get(toKey(name))?.elements[0] ?? null);
      },

      clearErrors(names: Names): void {
        settle.catchUp();
        for (const field of fields.within(toKeys(names))) form.display.clear(field);
        settle.update();
      },

      async validate(
        names: Names,
        options?: { silent?: boolean; focus?: boolean },
      ): Promise<boolean> {
        const keys = toKeys(names);
        const { at } = form.reset;
        const rows = pendingRows();
        if (rows) await rows;
        settle.refresh();
        for (const field of fields.within(keys)) settle.outdate(field, 'person');
        form.resolver.cancel();
        // A form that is reset or unmounted meanwhile has not been found valid.
        while (attachment.element && at === form.reset.at) {
          const outcome = settle.verify(keys, options?.silent);
          settle.update();
          if (outcome === false && options?.focus) {
            settle.commit();
            form.hooks.focusError?.(keys);
          }
          if (typeof outcome === 'boolean') return outcome;
          await outcome;
          settle.refresh();
        }
        return false;
      },

      focus(name: string): void {
        const move = (): boolean => {
          settle.catchUp();
          settle.update();
          return fields.within([toKey(name)]).some((field) => focusFirst(visibleOf(field)));
        };
        if (!pendingRows()?.then(move)) move();
      },
    },
  };
};
