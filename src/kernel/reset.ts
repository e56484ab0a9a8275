import { same } from '../data/same';
import { isConcealed, isCustom } from '../dom/controls';
import { call, focusedIn, windowOf } from '../dom/native';
import { isBlank, readValue } from '../dom/read';
import { dispatchOwn, resetControl } from '../dom/write';
import type { Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Reset } from './contract/parts';
import { isManaged } from './sources';

/** The `since` of a reset that somebody asked for, which spares nothing. */
export const ALWAYS = Number.POSITIVE_INFINITY;

/** Every way that a form is reset: by us, by a button, by a script or by React. */
export function createReset(form: Form): Reset {
  /** While a reset of ours runs: what it has spared. */
  let running: { spared: Field[]; sparesUnnamed: boolean } | undefined;
  let newestEvent: Event | undefined;

  function clear(fields: Field[], since: number): void {
    reset.at = form.values.tick();
    form.submit.restart();
    form.hooks.reset?.(since);
    for (const field of fields) {
      form.rules.forget(field);
      form.display.clear(field, true);
    }
    form.resolver.cancel();
  }

  /** Gives the fields their defaults, and returns those that it spared. */
  function restore(since: number): Field[] {
    const { fields, baselines, settle, hooks } = form;
    // An app that empties its own controlled inputs after a submit leaves nothing to spare.
    const isSpared = (field: Field): boolean =>
      field.editedAt > since &&
      (baselines.dirty.has(field) ||
        field.elements.some((one) => !isBlank(one) || one.validity?.badInput));
    const spared = fields.all().filter(isSpared);
    const others = fields.all().filter((field) => !isSpared(field));
    if (since === ALWAYS) reset.askedAt = form.values.tick();
    clear(others, since);
    for (const field of others) {
      if (field.source) baselines.restore(field);
      hooks.stale?.(field);
    }
    form.display.restart();
    for (const field of spared) {
      baselines.follow(field);
      settle.spread(field, 'default', true);
    }
    const focused = fields.of(focusedIn(form.attachment.element) as Element);
    form.input.restart(focused && !isSpared(focused) ? focused : undefined);
    return spared;
  }

  /** Whether the browser's own reset would undo some of ours, or leave an input at odds with its state. */
  function isOverruled(): boolean {
    const { fields, host } = form;
    return (
      fields.unnamed.some(host.isControlled) ||
      fields.onPage.some(
        (field) =>
          field.elements[0] &&
          (field.unseen ||
            !same(readValue(field, true), field.value) ||
            (!field.isPlain &&
              field.elements.some((one) => host.isControlled(one) || isCustom(one)))),
      )
    );
  }

  /** Nothing runs right after a native reset, so where it would undo ours, we do its work. */
  function takeOver(event: Event): void {
    const { fields, host, baselines } = form;
    event.preventDefault();
    for (const control of running?.sparesUnnamed ? [] : fields.unnamed) {
      if (!host.isControlled(control) && !isConcealed(control)) resetControl(control);
    }
    for (const field of fields.onPage) {
      if (field.isPlain || baselines.of(field)?.followed !== undefined) continue;
      if (!running?.spared.includes(field)) field.elements.filter(isCustom).forEach(resetControl);
    }
  }

  /** Widgets go back to the value that they mounted with on any `reset` event that reaches them. */
  function hush(event: Event): boolean {
    const hasPick = running?.spared.some(({ elements }) => elements.some(isConcealed));
    if (!hasPick && !form.hooks.hushesReset?.()) {
      for (const field of form.fields.onPage) {
        const mayAnswer = isManaged(form.host, field) || field.elements.some(isCustom);
        if (mayAnswer && !running?.spared.includes(field)) form.values.expect(field, 'default');
      }
      return false;
    }
    event.stopPropagation();
    (form.host.given(form.attachment.element as Element, 'onReset') as EventListener | undefined)?.(
      event,
    );
    return true;
  }

  function announce(element: HTMLFormElement): void {
    newestEvent = new (windowOf(element).Event)('reset', { bubbles: true, cancelable: true });
    // Firefox carries out a `reset` event even if a script fired it.
    takeOver(newestEvent);
    if (!hush(newestEvent)) dispatchOwn(element, newestEvent);
  }

  function finish(): void {
    form.attachment.events?.later();
    form.settle.update(true);
  }

  const reset: Owned<Reset> = {
    at: 0,
    askedAt: 0,
    isAnnouncing: () => !!newestEvent?.eventPhase,

    run(since = ALWAYS) {
      if (running) return;
      const { element } = form.attachment;
      running = { spared: [], sparesUnnamed: form.values.unnamedEditedAt > since };
      try {
        running.spared = restore(since);
        if (!element) return;
        // For the controls with no name, and for whatever listens. A native reset spares nothing.
        if (running.spared[0] || running.sparesUnnamed) announce(element);
        else call(element, 'reset');
      } finally {
        running = undefined;
        finish();
      }
    },

    forget() {
      clear(form.fields.all(), ALWAYS);
      form.values.stopExpecting();
      form.display.restart();
      form.input.restart();
      newestEvent = undefined;
    },

    onReset(event) {
      if (!running && form.hooks.holdsBackReset?.()) {
        // React resets even after a failed action, and widgets obey an event that reaches them
        // whether or not it was cancelled.
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      newestEvent = event;
      const isHushed = hush(event);
      if (running) {
        const decide = (): void => {
          if (event.eventPhase && isOverruled()) takeOver(event);
        };
        // A widget that needs the event may ignore one that is cancelled, and so hears it first.
        if (isHushed || form.hooks.hushesReset?.() !== false) decide();
        else call(event.target as Node, 'addEventListener', 'reset', decide, { once: true });
        return;
      }
      const obey = (): void => {
        if (event.defaultPrevented) {
          form.values.stopExpecting();
          return;
        }
        restore(ALWAYS);
        if (form.hooks.defaults?.() || isOverruled()) takeOver(event);
        finish();
      };
      if (isHushed) obey();
      else form.attachment.events?.after(event, obey);
    },
  };
  return reset;
}
