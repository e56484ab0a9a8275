import { isFieldName, toKey } from '../data/names';
import { type Control, holdsValue, isSubmitButton, isText, type NamedControls } from './controls';
import { get } from './native';

/** A form's controls, sorted by what they are to us. */
export interface Inventory {
  /** By the name's canonical spelling, in document order. */
  named: Map<string, NamedControls & { key: string }>;
  unnamed: Control[];
  /** The first is the form's default button. */
  buttons: Control[];
  selects: Control[];
  /** How many elements the form listed, of any kind. */
  listed: number;
}

/** Lists the controls that a form owns, wherever in the page they are. */
export function takeInventory(form: HTMLFormElement | undefined): Inventory {
  const all = form ? get(form, 'elements') : [];
  const listed = all.length;
  const inventory: Inventory = { named: new Map(), unnamed: [], buttons: [], selects: [], listed };
  for (let index = 0; index < listed; index++) {
    const element = all[index] as Control;
    const holdsText = isText(element);
    if (!holdsText) {
      if (isSubmitButton(element)) inventory.buttons.push(element);
      if (!holdsValue(element)) continue;
      if (element.options) inventory.selects.push(element);
    }
    const name = element.getAttribute('name');
    if (!isFieldName(name)) {
      inventory.unnamed.push(element);
      continue;
    }
    const key = toKey(name);
    const controls = inventory.named.get(key);
    if (controls) {
      controls.elements.push(element);
      controls.isPlain = false;
    } else {
      const isPlain = holdsText && (key === name || !name.endsWith('[]'));
      inventory.named.set(key, { key, name, elements: [element], isPlain });
    }
  }
  return inventory;
}
