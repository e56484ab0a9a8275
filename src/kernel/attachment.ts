import { isFieldName } from '../data/names';
import { holdsValue, isConcealed } from '../dom/controls';
import { type EventHandlers, listen } from '../dom/events';
import { call, get, rootOf, set } from '../dom/native';
import { mayBelongTo, type Observer, observe } from '../dom/observer';
import type { Field } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Attachment } from './contract/parts';
import { misuse } from './misuse';

/** Ties the form object to a form element, and routes each event to the part that it is for. */
export function createAttachment(form: Form): Attachment {
  let observer: Observer<Field> | undefined;
  let root: Node | undefined;
  let hadNoValidate = false;

  /** Whether the form has moved to another document or shadow root, or into one. */
  function hasMoved(): boolean | undefined {
    const { element } = attachment;
    return element && get(element, 'isConnected') && rootOf(element) !== root;
  }

  const handlers: EventHandlers = {
    isControlled: (control) => form.host.isControlled(control),

    onField(control, type, isSafe) {
      const { fields, settle } = form;
      let field = fields.of(control);
      if (!field) {
        const widget = type === 'blur' && control.nodeType && form.hooks.widgetAt?.(control);
        if (widget) return form.input.onEvent(widget, type);
        if (!mayBelongTo(attachment.element, control)) return;
        // A control that was added a moment ago, or a custom element that was defined late.
        if (isSafe && holdsValue(control) && isFieldName(control.getAttribute('name'))) {
          settle.expectScan();
          settle.absorb();
          field = fields.of(control);
        }
      }
      if (field) return form.input.onEvent(field, type, control);
      if (type !== 'blur' && !isConcealed(control)) form.values.markEdited();
      return () => form.hooks.stale?.();
    },

    onForm(event) {
      const { type } = event;
      const target = event.target as Element;
      if (type !== 'formdata' && hasMoved()) open();
      const { element } = attachment;
      const isOurs =
        type === 'submit'
          ? mayBelongTo(element, target) ||
            (get(target, 'closest') && call<unknown>(target, 'closest', 'form')) === element
          : target === element || type.startsWith('page');
      if (!isOurs) return;
      form.hooks.hear?.(event);
      if (type === 'reset') form.reset.onReset(event);
      if (type === 'submit') form.submit.onSubmit(event as SubmitEvent);
    },

    onGesture(event) {
      if (hasMoved()) open();
      form.hooks.hear?.(event);
      if (!/focus|blur|pointerdown/.test(event.type)) form.input.onPress();
    },

    onDrained(isSafe) {
      if (isSafe) form.settle.absorb();
      form.settle.update();
    },

    onIdle(sweep) {
      const { values, fields, input, settle } = form;
      if (sweep || values.settling.size) {
        settle.absorb();
        fields.onPage.forEach(input.notice);
      }
      values.stopExpecting();
      form.hooks.idle?.();
      settle.update();
    },
  };

  function close(): void {
    attachment.events?.stop();
    observer?.stop();
    observer = root = attachment.events = undefined;
  }

  function open(): void {
    const element = attachment.element as HTMLFormElement;
    close();
    root = rootOf(element);
    attachment.events = listen(root, handlers);
    observer = observe(root, element, form.fields, (mutations) => {
      form.settle.absorb(mutations);
      form.settle.update();
    });
    form.fields.scan();
    form.hooks.regroup?.();
  }

  const attachment: Owned<Attachment> = {
    element: undefined,
    events: undefined,
    take: () => observer?.take(),

    attach(element) {
      const tag = typeof element === 'object' && element ? get(element, 'localName') : undefined;
      if (tag !== 'form') misuse('form', tag ? `<${tag}>` : element);
      if (element !== attachment.element) {
        attachment.detach();
        attachment.element = element;
        hadNoValidate = get(element, 'noValidate');
        set(element, 'noValidate', true);
        form.submit.abandon();
        open();
        form.hooks.attach?.();
      } else if (hasMoved()) open();
      form.settle.absorb();
      form.settle.update();
    },

    detach() {
      if (!attachment.element) return;
      form.submit.cancel(true);
      const { element } = attachment;
      // The handler that has just been called may have detached it.
      if (!element) return;
      form.hooks.detach?.();
      close();
      set(element, 'noValidate', hadNoValidate);
      attachment.element = undefined;
      form.fields.scan();
      form.reset.forget();
      form.hooks.regroup?.();
      form.settle.update(true);
    },
  };
  return attachment;
}
