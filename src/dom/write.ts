import type { RawValue } from '../data/resolver';
import {
  type Control,
  isCheckable,
  isChoice,
  isConcealed,
  isCustom,
  isUnparsable,
  type NamedControls,
} from './controls';
import { formatDate, type Offset } from './format-date';
import { call, set, windowOf } from './native';
import { reactProps } from './react-props';
import { activeControls, isList, isLoneCheckbox, readTexts, readValue } from './read';

const ownEvents = new WeakSet<Event>();

/** Whether an event only announces one of our own writes. */
export function isOwnEvent(event: Event): boolean {
  return !event.isTrusted && ownEvents.has(event);
}

/** Fires events that the page's listeners hear and ours ignore. */
export function announce(element: Element, ...types: string[]): void {
  for (const type of types) {
    const event = new (windowOf(element).Event)(type, { bubbles: true, cancelable: true });
    // Firefox carries out a `reset` event even if a script fired it.
    if (type === 'reset') event.preventDefault();
    ownEvents.add(event);
    call(element, 'dispatchEvent', event);
  }
}

/** Turns an app's value (a number, a boolean, a date, a list) into what the field would hold. */
export function toRawValue(field: NamedControls, value: unknown, offset?: Offset): RawValue {
  const [first] = field.elements;
  const texts = [value ?? []]
    .flat()
    .map((item) => (item instanceof Date ? formatDate(item, first, offset) : String(item ?? '')));
  if (isLoneCheckbox(field)) {
    return String(texts.some((text) => text === 'true' || (text && text === first?.value)));
  }
  return isList(field) || (!first && Array.isArray(value)) ? texts : (texts[0] ?? '');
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
    // A file input can only be emptied.
    const next = checkable ? texts.length > 0 : element.type === 'file' ? '' : (texts[0] ?? '');
    if (element.type === 'select-multiple') {
      for (const option of element.options ?? []) option.selected = texts.includes(option.value);
    } else if (element[key] !== next || isUnparsable(element)) {
      // React reports a change only if its tracker, which sits on the element, missed the write.
      if (loudly && !isCustom(element)) set(element, key, next);
      else Object.assign(element, { [key]: next });
    }
    if (!loudly || (element.type === 'radio' && !next)) continue;
    if (wasChecked !== element.checked) announce(element, 'click', 'input', 'change');
    else if (before !== readTexts(element).join('\0')) announce(element, 'input', 'change');
  }
}

/** Does to one control what a native reset would. */
export function resetControl(element: Control & { formResetCallback?(): void }): void {
  const lone = { name: '', elements: [element] };
  if (isCustom(element)) element.formResetCallback?.();
  else writeValue(lone, readValue(lone, true));
}

/** Passes text that a script put into a controlled input on to `onChange`, before React wipes it. */
export function tellReact(element: Control): void {
  const { value } = element;
  const known = reactProps(element).value;
  if (known == null || `${known}` === value || isChoice(element) || isConcealed(element)) return;
  // React's tracker may have seen the script's write, and would report no change.
  element.value = `${known}`;
  writeValue({ name: '', elements: [element] }, value, true);
}
