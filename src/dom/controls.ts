import { call } from './native';

/**
 * An input, select, textarea, button or form-associated custom element. Which of these members
 * exist depends on `type`; a custom element may have none.
 */
export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** The controls that share a name. */
export interface NamedControls {
  /** As the markup spells it. */
  name: string;
  /** In document order. */
  elements: Control[];
  /** Whether it is one text control, whose `value` says all. */
  isPlain?: boolean | undefined;
  /** Whether a box that is ticked counts although it is disabled. */
  countsDisabled?: boolean | undefined;
}

/** Whether an element is a form-associated custom element. */
export function isCustom(element: Element): boolean {
  return 'formAssociated' in element.constructor;
}

/** Whether a listed element holds a value, unlike a button, a fieldset or an output. */
export function holdsValue(element: Control): boolean {
  return element.type
    ? !/^(submit|button|reset|image|fieldset|output)$|\//.test(element.type)
    : isCustom(element);
}

export function isSubmitButton(element: Control | null | undefined): boolean {
  return element?.type === 'submit' || element?.type === 'image';
}

/** Whether a button only closes the dialog that its form is in. */
export function isCancelButton(button: Control | undefined): boolean {
  if (!button?.formNoValidate) return false;
  const method =
    button.getAttribute('formmethod') ??
    (button.form && call(button.form, 'getAttribute', 'method'));
  return /^dialog$/i.test(`${method}`);
}

export function isCheckable({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio';
}

const TEXT_TYPES = /* @__PURE__ */ new Set(
  'text textarea search url tel email password'.split(' '),
);

/** Whether a control holds free text, and so has a length. */
export function isText(element: Control): boolean {
  return TEXT_TYPES.has(element.type) && !isCustom(element);
}

/** Whether a control's value is picked, not typed. */
export function isChoice(element: Control): boolean {
  return isCheckable(element) || element.localName === 'select';
}

/** Whether a control is disabled, by its own attribute or by a fieldset. */
export function isDisabled(element: Control): boolean {
  return !element.willValidate && element.matches(':disabled');
}

/** Whether the platform exempts a control from constraints. */
export function isExempt(element: Control): boolean {
  return (
    !element.willValidate &&
    (isDisabled(element) || (element.readOnly && element.type !== 'hidden'))
  );
}

/** Whether a control is out of sight, as is the one that carries the value of a UI kit's widget. */
export function isConcealed(element: Control): boolean {
  return (
    element.type === 'hidden' ||
    !!element.hidden ||
    (element.hasAttribute('style') && element.style.display === 'none') ||
    (element.tabIndex < 0 &&
      !!element.closest('[aria-hidden=true]') &&
      element.hasAttribute('tabindex'))
  );
}

/** Whether a box is on no page, and only holds the tick of one that has left its group. */
export function isSpare(element: Control): boolean {
  return element.type === 'checkbox' && !element.parentNode;
}

/** Whether a control fails the browser's own validation. */
export function isNativelyInvalid(element: Control): boolean {
  return element.validity
    ? element.willValidate !== false && !element.validity.valid
    : element.matches(':invalid');
}

/** Whether a number or date input holds text that it cannot parse, and so shows as empty. */
export function isUnparsable(element: Control): boolean {
  return !isText(element) && !!element.validity?.badInput;
}
