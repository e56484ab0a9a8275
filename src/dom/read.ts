import type { RawValue } from '../data/resolver';
import { toText } from '../data/text';
import {
  type Control,
  isCheckable,
  isConcealed,
  isCustom,
  isDisabled,
  type NamedControls,
} from './controls';
import { windowOf } from './native';

/** What a form would submit. jsdom's `FormData` takes only the forms of its own window. */
export function readFormData(form: HTMLFormElement, submitter?: HTMLElement | null): FormData {
  return new (windowOf(form).FormData)(form, submitter);
}

/** Whether a control is a custom element whose value shows only in a `FormData`. */
function isSecretive(element: Control): boolean {
  return typeof element.value !== 'string' && isCustom(element);
}

/** The texts of such an element, and of every other control of its name. */
function readPosted(element: Control): string[] {
  const id = element.getAttribute('form');
  const form =
    id === null
      ? element.closest('form')
      : (element.getRootNode() as Document).getElementById?.(id);
  return form
    ? readFormData(form as HTMLFormElement)
        .getAll(element.getAttribute('name') ?? '')
        .map(toText)
    : [];
}

/** Whether an option is one that a form would not send, such as a "Choose one". */
export function isBarred(option: HTMLOptionElement): boolean {
  if (!option.disabled) return !!option.closest('optgroup')?.disabled;
  const select = option.closest('select') as unknown as Required<Control> | null;
  // A widget that is disabled may disable all its options, and has its value all the same.
  return (
    !select || !isConcealed(select) || [...select.options].some((one) => one.value && !one.disabled)
  );
}

function textsOf(options: (HTMLOptionElement | undefined)[]): string[] {
  return options.flatMap((option) => (option && !isBarred(option) ? option.value : []));
}

function readDefaultOptions(select: Control): string[] {
  const options = [...(select.options ?? [])];
  const marked = options.filter((option) => option.defaultSelected);
  const chosen = select.multiple
    ? marked
    : [marked.pop() ?? (select.size > 1 ? undefined : options.find((option) => !option.disabled))];
  return textsOf(chosen);
}

/** What a control would hold if it were given this value. The browser drops what it cannot show. */
export function asHeldBy(control: Control, value: unknown): string {
  return Object.assign(control.cloneNode() as Control, { value }).value;
}

/** The texts that one control adds to its field: now, or with `markup`, after a native reset. */
export function readTexts(element: Control, markup?: boolean): string[] {
  const { type } = element;
  if (isCheckable(element)) {
    return (markup ? element.defaultChecked : element.checked) ? [element.value] : [];
  }
  if (isCustom(element)) return isSecretive(element) ? readPosted(element) : [element.value];
  if (type === 'file') return markup ? [] : [...(element.files ?? [])].map((file) => file.name);
  if (markup) {
    if (type.startsWith('select')) return readDefaultOptions(element);
    if (type !== 'range' && type !== 'color') return [element.defaultValue];
    // These two always hold something, whatever their markup says.
    return [asHeldBy(element, element.defaultValue)];
  }
  const { options } = element;
  if (!options) return [element.value];
  return textsOf(
    element.multiple
      ? [...options].filter((option) => option.selected)
      : [options[options.selectedIndex]],
  );
}

/** The controls of a field that count: the enabled ones, unless all are disabled. */
export function activeControls({ elements, countsDisabled }: NamedControls): Control[] {
  const counts = (control: Control): unknown =>
    !isDisabled(control) || (countsDisabled && isCheckable(control));
  const enabled = elements.length > 1 ? elements.filter(counts) : [];
  return enabled.length ? enabled : elements;
}

export function isLoneCheckbox({ name, elements }: NamedControls): boolean {
  return elements.length === 1 && elements[0]?.type === 'checkbox' && !name.endsWith('[]');
}

/** Whether a field's value is a list. */
export function isList(field: NamedControls): boolean {
  const active = activeControls(field);
  return (
    field.name.endsWith('[]') ||
    active.some(({ type, multiple }) =>
      type === 'checkbox'
        ? field.elements.length > 1
        : type !== 'radio' && (active.length > 1 || (multiple && type !== 'email')),
    )
  );
}

/** A field's value: now, or with `markup`, what a native reset would leave. */
export function readValue(field: NamedControls, markup?: boolean): RawValue {
  const first = field.elements[0] as Control;
  if (field.isPlain) return markup ? first.defaultValue : first.value;
  const active = activeControls(field);
  const secretive = active.find(isSecretive);
  const texts = (secretive ? [secretive] : active).flatMap((element) => readTexts(element, markup));
  if (isLoneCheckbox(field)) return String(texts.length > 0);
  return isList(field) ? texts : (texts[0] ?? '');
}

/** Whether a lone input holds what the browser makes of a text that its `type` or range cannot show. */
export function isRemnantOf({ elements }: NamedControls, text: unknown): boolean {
  const [first, second] = elements;
  return (
    first?.localName === 'input' &&
    !second &&
    !/checkbox|radio|file/.test(first.type) &&
    first.value !== text &&
    first.value === asHeldBy(first, text)
  );
}

/** Whether a control shows a value although its markup gives it none. */
export function showsByItself(element: Control): boolean {
  return element.options
    ? ![...element.options].some((option) => option.defaultSelected)
    : /range|color/.test(element.type) && !element.defaultValue;
}

/** Whether a control is disabled or unticked, or holds nothing but whitespace. */
export function isBlank(element: Control): boolean {
  return (
    isDisabled(element) ||
    (isCheckable(element) ? !element.checked : !readTexts(element).some((text) => text.trim()))
  );
}
