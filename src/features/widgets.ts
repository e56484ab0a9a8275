import { same } from '../data/same';
import { type Control, isCheckable, isConcealed } from '../dom/controls';
import { windowOf } from '../dom/native';
import { visibleControl, visibleControls } from '../dom/visible-control';
import { dispatchOwn } from '../dom/write';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** Widgets that carry their value in a concealed control with a name. */
export const widgets: Feature = (form) => {
  const { fields, values, baselines, host } = form;
  /** What stood for each widget on screen, by which it is known when its controls are replaced. */
  const faces = new Map<Field, HTMLElement | undefined>();
  /** The widgets that a `reset` event may have sent back to the value that they mounted with. */
  const disturbed = new Set<Field>();

  function click(target: HTMLElement): void {
    dispatchOwn(
      target,
      new (windowOf(target).MouseEvent)('click', { bubbles: true, cancelable: true }),
    );
  }

  /** The visible switch of a box that only mirrors it. */
  function switchOf(element: Control): HTMLElement | undefined {
    const visible = isCheckable(element) ? visibleControl(element) : undefined;
    return visible?.hasAttribute('aria-checked') ? visible : undefined;
  }

  return {
    hooks: {
      arrive(field) {
        if (field.elements.some(isConcealed)) faces.set(field, visibleControls(field)[0]);
        else faces.delete(field);
      },

      leave: (field) => void faces.delete(field),

      identify(place) {
        const standing = faces.size ? fields.byKey.get(place.key) : undefined;
        const face = standing && faces.get(standing);
        if (!face || !visibleControls(place).includes(face)) return;
        place.isContinued = true;
        return standing;
      },

      isRequired(field) {
        const face = faces.get(field);
        const isMarked = face?.matches(
          '[aria-required=true],[required]:is([readonly],[role],[aria-haspopup])',
        );
        return (
          !!isMarked &&
          field.elements.some((one) => one.type !== 'hidden' || host.isControlled(one))
        );
      },

      writeWidget(field, text) {
        const { elements } = field;
        if (!elements.some(host.isMirror)) return;
        for (const element of elements) {
          const target = switchOf(element);
          const isWanted =
            [text].flat().includes(element.value) || (text === 'true' && !elements[1]);
          const isOn = target?.getAttribute('aria-checked') === 'true';
          if (target && isWanted !== isOn && (isWanted || element.type !== 'radio')) click(target);
        }
        if (!elements.some(switchOf) && !same(text, field.value)) form.hooks.miss?.(field);
        return true;
      },

      hushesReset() {
        const all = [...faces.keys()];
        const hasBaseline = (field: Field): boolean => baselines.of(field)?.followed !== undefined;
        // One that we cannot write to can only be reset by the event.
        const needsEvent = (field: Field): boolean =>
          !hasBaseline(field) &&
          field.elements.some(
            (one) => host.isMirror(one) && (!switchOf(one) || one.type === 'radio'),
          ) &&
          !same(field.value, baselines.of(field)?.initial);
        if (!all.some(needsEvent)) return all.some(hasBaseline) || undefined;
        for (const field of all) if (hasBaseline(field)) disturbed.add(field);
      },

      idle() {
        disturbed.forEach(values.retry);
        disturbed.clear();
      },
    },
  };
};
