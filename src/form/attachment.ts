import { isFieldName } from '../data/names';
import { connect } from '../dom/connection';
import { holdsValue } from '../dom/controls';
import type { EventHandlers } from '../dom/events';
import { call, get } from '../dom/native';
import { mayBelongTo } from '../dom/observer';
import { misuse } from './config';
import type { Defaults } from './defaults';
import type { Delivery } from './delivery';
import type { Edits } from './edits';
import type { Fields } from './field';
import type { ErrorFocus } from './focus';
import type { Resetter } from './reset';
import type { Structure } from './structure';
import type { Submitter } from './submit';
import type { Sync } from './sync';
import type { Validity } from './validity';

export interface Attachment {
  attach(form: HTMLFormElement): void;
  detach(): void;
}

/** Ties the form object to a form element, and routes each event to the module that it is for. */
export function createAttachment(
  registry: Fields,
  defaults: Defaults,
  edits: Edits,
  structure: Structure,
  validity: Validity,
  focus: ErrorFocus,
  resetter: Resetter,
  submitter: Submitter,
  delivery: Delivery,
  sync: Sync,
  onDetached: () => void,
): Attachment {
  const handlers: EventHandlers = {
    onField(control, type) {
      if (!registry.fieldOf(control)) {
        if (!mayBelongTo(registry.form, control)) return;
        // A control that was added a moment ago, or a custom element that was defined late.
        if (holdsValue(control) && isFieldName(control.getAttribute('name'))) {
          sync.absorb();
          if (!registry.fieldOf(control)) structure.rescan();
        }
      }
      const field = registry.fieldOf(control);
      if (field) return edits.onEvent(field, control, type);
      if (type !== 'blur') resetter.unnamedEditedAt = ++defaults.clock;
      return () => validity.expire();
    },

    onForm(event) {
      const target = event.target as Element;
      if (sync.connection?.hasMoved()) open();
      const { connection } = sync;
      const form = get(target, 'closest') && call<Element | null>(target, 'closest', 'form');
      if (!connection) return;
      if (event.type === 'reset') {
        if (target === registry.form) resetter.onReset(event, connection);
      } else if (form === registry.form || mayBelongTo(registry.form, target)) {
        submitter.onSubmit(event as SubmitEvent, connection);
      } else delivery.hasRival = true;
    },

    onGesture({ type }) {
      if (sync.connection?.hasMoved()) open();
      if (type.startsWith('focus')) return;
      focus.cancel();
      // Whatever widgets had to say about a reset, they have said by now.
      if (defaults.settling.size) {
        sync.absorb();
        sync.sweep(registry.silent);
        defaults.settling.clear();
      }
    },

    onDrained() {
      sync.absorb();
      sync.update();
    },

    onIdle(sweep) {
      if (sweep || defaults.settling.size) sync.sweep(registry.silent);
      defaults.settling.clear();
      sync.update();
    },
  };

  function open(): void {
    sync.connection?.stop();
    sync.connection = connect(registry, handlers, (mutations) => {
      sync.absorb(mutations);
      sync.update();
    });
    structure.rescan();
    structure.regroup();
  }

  function detach(): void {
    if (!registry.form) return;
    sync.connection?.stop();
    sync.connection = registry.form = undefined;
    structure.rescan();
    onDetached();
  }

  return {
    detach,
    attach(form) {
      const tag = typeof form === 'object' && form ? get(form, 'localName') : undefined;
      if (tag !== 'form') {
        misuse(
          `expected a <form> element but got ${tag ? `<${tag}>` : form}. Put the ref on the <form> itself.`,
        );
      }
      if (form === registry.form && !sync.connection?.hasMoved()) sync.absorb();
      else {
        if (form !== registry.form) detach();
        registry.form = form;
        open();
        focus.retry();
      }
      sync.update();
    },
  };
}
