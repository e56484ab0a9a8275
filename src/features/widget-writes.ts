import { same } from '../data/same';
import { type Control, isCheckable, isConcealed } from '../dom/controls';
import { focusedIn, windowOf } from '../dom/native';
import { isPartOf, visibleControl } from '../dom/visible-control';
import { dispatchOwn, writeValue } from '../dom/write';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import { isManaged } from '../kernel/sources';

/** How many tasks a widget that listens to its control has to show a value, since it may render in one of its own. */
const GRACE = 2;

/** The visible switch of a box that only mirrors it. */
function switchOf(element: Control): HTMLElement | undefined {
  const visible = isCheckable(element) ? visibleControl(element) : undefined;
  return visible?.hasAttribute('aria-checked') ? visible : undefined;
}

/** Writes to a named widget by the standard means: an event on its control, or a click on its switch. */
export const widgetWrites: Feature = (form) => {
  const { fields, values, baselines, host } = form;
  /** What each widget has yet to be seen to show, and how many more times it may be given that. */
  const unconfirmed = new Map<Field, [value: unknown, tries: number]>();
  /** The widgets that a `reset` event may have sent back to the value that they mounted with. */
  const disturbed = new Set<Field>();
  /** What each switch that we have clicked will show, once it has rendered. */
  const clicked = new Map<Element, boolean>();
  /** The mirrors that we have written, on trial: the app may be showing the field's value in the widget. */
  const onTrial = new Set<Field>();
  /** Above 0 while a move of the focus would be a widget's answer to our write. */
  let writing = 0;

  function hasBaseline(field: Field): boolean {
    return baselines.of(field)?.followed !== undefined;
  }

  function isAsMounted(field: Field): boolean {
    return same(field.value, baselines.of(field)?.initial);
  }

  function tick(element: Control, isWanted: boolean): void {
    if (!host.isMirror(element)) {
      writeValue({ name: '', elements: [element] }, `${isWanted}`, true);
      return;
    }
    const target = switchOf(element);
    if (!target || target.matches(':disabled,[aria-disabled=true]')) return;
    const isRadio = element.type === 'radio';
    const isOn = clicked.get(target) ?? target.getAttribute('aria-checked') === 'true';
    clicked.set(target, isWanted);
    if (isWanted === isOn || (isRadio && !isWanted)) return;
    const { MouseEvent } = windowOf(target);
    const click = (): void =>
      dispatchOwn(target, new MouseEvent('click', { bubbles: true, cancelable: true }));
    if (host.quietly) host.quietly(click);
    else click();
  }

  /** Has each mirror on trial hold what its widget shows, now that it has rendered. */
  function endTrials(): void {
    for (const field of onTrial) {
      for (const element of field.elements.filter(host.isMirror)) {
        const shown = switchOf(element)?.getAttribute('aria-checked');
        if (shown) element.checked = shown === 'true';
        else
          element.value = `${host.given(element, 'value') ?? host.given(element, 'defaultValue')}`;
      }
      values.read(field, 'restore');
    }
    onTrial.clear();
  }

  /** A mask or a code field may take our write for typing, and move the focus to put its caret after it. */
  function keepFocus({ elements }: Field): () => void {
    const before = focusedIn(form.attachment.element);
    const isInside = (one: Element | null | undefined): boolean =>
      !!one && elements.some((element) => isPartOf(element, one));
    writing++;
    return () => {
      const now = focusedIn(form.attachment.element);
      if (now !== before && isInside(now) && !isInside(before)) {
        now?.blur();
        before?.focus({ preventScroll: true });
      }
      writing--;
    };
  }

  return {
    hooks: {
      writeWidget(field, value, cause) {
        const { elements } = field;
        const isCarried = elements.every(isConcealed);
        const isControlled = elements.some(host.isControlled);
        if (isCarried ? elements[0]?.type === 'file' : !(field.isPlain && isControlled)) return;
        const text = values.toText(field, value);
        const isMirrored = elements.some(host.isMirror);
        const [last, tries] = unconfirmed.get(field) ?? [value, elements.length - 1];
        if (isCarried) unconfirmed.set(field, [value, same(last, value) ? tries : elements.length]);
        // A default is written during a commit, and the widget answers after it.
        const isLate = isCarried && !isMirrored && isControlled && cause === 'default' && text;
        if (isLate && elements[0]?.type === 'text') queueMicrotask(keepFocus(field));
        const giveBack = keepFocus(field);
        if (isMirrored || elements[0]?.type === 'checkbox') {
          for (const element of elements.filter(isCheckable)) {
            const isWanted = [text].flat().includes(element.value || host.choiceOf(element));
            tick(element, isWanted || (text === 'true' && !elements[1]));
          }
        } else writeValue(field, text, true);
        const isLegible = elements.every((one) =>
          isCheckable(one) ? switchOf(one) : !elements[1],
        );
        if (isMirrored && isLegible && cause !== 'default') {
          onTrial.add(field);
          writeValue(field, text);
        }
        giveBack();
        return true;
      },

      holdsBlur: () => writing > 0 || undefined,
      attempt: endTrials,
      detach: () => clicked.clear(),

      hear({ type, target }) {
        if (type !== 'click') return;
        clicked.clear();
        // The app's `onChange` may write what the person has just chosen.
        const own = (target as Element).closest?.('[aria-checked]');
        if (own) clicked.set(own, own.matches('[role=radio],[aria-checked=false]'));
      },

      hushesReset() {
        const all = fields.onPage.filter(
          ({ elements, handle }) => handle || elements.some(isConcealed),
        );
        // One that we cannot write to can only be reset by the event.
        const isNeeded = all.some(
          (field) =>
            !hasBaseline(field) &&
            field.elements.some(
              (one) => host.isMirror(one) && (!switchOf(one) || one.type === 'radio'),
            ) &&
            !isAsMounted(field),
        );
        if (!isNeeded && all.some(hasBaseline)) return true;
        for (const field of fields.onPage) if (isManaged(host, field)) disturbed.add(field);
        return isNeeded ? false : undefined;
      },

      idle() {
        clicked.clear();
        if (!form.attachment.events?.mustWait()) endTrials();
        for (const [field, [value, tries]] of unconfirmed) {
          // One that is disabled, or lacks its options, is written again when that changes.
          const isAwaited =
            fields.has(field) &&
            values.wasGiven(field) &&
            !field.isOff &&
            !field.elements[0]?.options &&
            !values.shows(field, value);
          if (isAwaited && tries > (field.elements.some(host.isMirror) ? 0 : -GRACE)) {
            unconfirmed.set(field, [value, tries - 1]);
            form.attachment.events?.later();
            // Boxes that are ticked before their group has rendered undo each other.
            if (tries > 0) values.retry(field);
          } else {
            unconfirmed.delete(field);
            if (isAwaited) form.hooks.miss?.(field);
          }
        }
        for (const field of disturbed)
          if (fields.has(field) && hasBaseline(field) && isAsMounted(field)) values.retry(field);
        disturbed.clear();
      },
    },
  };
};
