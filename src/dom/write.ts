import type { RawValue } from '../data/resolver';
import { isFile, toText } from '../data/text';
import { type Control, isCheckable, isCustom, isUnparsable, type NamedControls } from './controls';
import { call, set, windowOf } from './native';
import { activeControls, isBarred, isList, isLoneCheckbox, readTexts, readValue } from './read';

const ownEvents = new WeakSet<Event>();

/** Whether an event only announces one of our own writes. */
export function isOwnEvent(event: Event): boolean {
  return !event.isTrusted && ownEvents.has(event);
}

/** Fires an event that the page's listeners hear and ours ignore. */
export function dispatchOwn(element: Element, event: Event): void {
  ownEvents.add(event);
  call(element, 'dispatchEvent', event);
}

function announce(element: Element, ...types: string[]): void {
  for (const type of types) {
    dispatchOwn(element, new (windowOf(element).Event)(type, { bubbles: true, cancelable: true }));
  }
}

/** Turns an app's value into what the field would hold. `format` may know the text for an item. */
export function toRawValue(
  field: NamedControls,
  value: unknown,
  format?: (item: unknown, control: Control | undefined) => string | undefined,
): RawValue {
  const [first] = field.elements;
  const write = (item: unknown): string =>
    typeof item === 'string' ? item : (format?.(item, first) ?? toText(item));
  const texts = Array.isArray(value) ? value.map(write) : value == null ? [] : [write(value)];
  if (isLoneCheckbox(field)) {
    return String(texts.some((text) => text === 'true' || (text && text === first?.value)));
  }
  return isList(field) || (!first && Array.isArray(value)) ? texts : (texts[0] ?? '');
}

/** The value that makes a select show no choice: that of its blank or its disabled first option. */
function placeholderOf({ options }: Control): string {
  const [first] = options ?? [];
  const hasBlank = first && [...(options ?? [])].some(({ value }) => !value);
  return first && !hasBlank && isBarred(first) ? first.value : '';
}

/** Each control of a field, with the texts that it is to hold for the field to have `value`. */
function share(field: NamedControls, value: RawValue): [Control, string[]][] {
  const texts = [value].flat();
  const lone = isLoneCheckbox(field);
  const active = activeControls(field);
  let next = 0;
  return field.elements.flatMap((element): [Control, string[]][] => {
    if (isCheckable(element)) {
      const ticked = lone ? value === 'true' : texts.includes(element.value);
      return [[element, ticked ? [element.value] : []]];
    }
    if (!active.includes(element)) return [];
    return [[element, element.type === 'select-multiple' ? texts : [texts[next++] ?? '']]];
  });
}

/** Puts a value into a field's controls. With `loudly`, React's `onChange` hears of it. */
export function writeValue(field: NamedControls, value: RawValue, loudly?: boolean): void {
  for (const [element, texts] of share(field, value)) {
    const before = readTexts(element).join('\0');
    const checkable = isCheckable(element);
    const wasChecked = element.checked;
    const key = checkable ? 'checked' : 'value';
    const next = checkable ? texts.length > 0 : texts[0] || placeholderOf(element);
    if (element.type === 'select-multiple') {
      for (const option of element.options ?? []) option.selected = texts.includes(option.value);
    } else if (
      element[key] !== next ||
      isUnparsable(element) ||
      element.options?.selectedIndex === -1
    ) {
      // React reports a change only if its tracker, which sits on the element, missed the write.
      if (loudly && !isCustom(element)) set(element, key, next);
      else Object.assign(element, { [key]: next });
    }
    if (!loudly || (element.type === 'radio' && !next)) continue;
    if (wasChecked !== element.checked) announce(element, 'click', 'input', 'change');
    else if (before !== readTexts(element).join('\0')) announce(element, 'input', 'change');
  }
}

/** Puts files into a field's file input, in place of any that it has. */
export function writeFiles(
  { elements }: NamedControls,
  given: unknown[] = [],
  loudly?: boolean,
): void {
  const files = given.filter(isFile);
  for (const element of elements) {
    const own = files.splice(0, element.multiple ? files.length : 1);
    if (!own.length && !element.files?.length) continue;
    element.value = '';
    // A simulated DOM may have no way to make a list of files.
    const { DataTransfer } = windowOf(element);
    if (own.length && DataTransfer) {
      const transfer = new DataTransfer();
      for (const file of own) transfer.items.add(file);
      element.files = transfer.files;
    }
    if (loudly) announce(element, 'input', 'change');
  }
}

/** Does to one control what a native reset would. */
export function resetControl(element: Control & { formResetCallback?(): void }): void {
  const lone: NamedControls = { name: '', elements: [element] };
  if (isCustom(element)) element.formResetCallback?.();
  else writeValue(lone, readValue(lone, true));
}
