import { isFieldName, toKey } from '../data/names';
import {
  type Control,
  holdsValue,
  isChoice,
  isCustom,
  isSubmitButton,
  isText,
  type NamedControls,
} from './controls';
import { get } from './native';

/** A name and its controls. One with no controls stands for a group, or holds a stray error. */
export interface Field extends NamedControls {
  /** The name in its one canonical spelling. */
  key: string;
}

/** A form's controls, sorted by what they are to us. */
export interface Inventory {
  named: Map<string, NamedControls>;
  unnamed: Control[];
  /** The first is the form's default button. */
  buttons: Control[];
  /** Controls whose value may change with neither an event nor a mutation. */
  silent: Control[];
  /** How many elements the form listed, of any kind. */
  listed: number;
}

/** A field that came, went, was renamed or has other controls now. */
export interface FieldChange<F> {
  field: F;
  /** The name that it had, if it was in the registry. */
  oldName: string | undefined;
  hadControls: boolean;
}

export interface Registry<F extends Field> extends Omit<Inventory, 'named'> {
  form: HTMLFormElement | undefined;
  /** By key, in document order; those with no controls come last. */
  fields: Map<string, F>;
  /** The field that an element is a control of. */
  fieldOf(element: Element): F | undefined;
  /** Whether a field is still registered. */
  has(field: F): boolean;
  /** The field of that name, made with no controls if there is none. */
  ensure(name: string): F;
  /** Brings the registry in line with the form, and says what changed. */
  scan(): FieldChange<F>[];
}

/** Lists the controls that a form owns, wherever in the page they are. */
export function takeInventory(form: HTMLFormElement | undefined): Inventory {
  const all = form ? get(form, 'elements') : [];
  const listed = all.length;
  const inventory: Inventory = { named: new Map(), unnamed: [], buttons: [], silent: [], listed };
  for (let index = 0; index < listed; index++) {
    const element = all[index] as Control;
    const isPlain = isText(element);
    if (!isPlain && !holdsValue(element)) {
      if (isSubmitButton(element)) inventory.buttons.push(element);
      continue;
    }
    const name = element.getAttribute('name');
    if (!isFieldName(name)) {
      inventory.unnamed.push(element);
      continue;
    }
    const key = toKey(name);
    const controls = inventory.named.get(key);
    if (controls) controls.elements.push(element);
    else inventory.named.set(key, { name, elements: [element] });
    if (!controls && !isPlain && (isChoice(element) || isCustom(element)))
      inventory.silent.push(element);
  }
  return inventory;
}

/** Keeps one field for each name. State belongs to the element: a renamed control keeps its field. */
export function createRegistry<F extends Field>(
  blank: (key: string, name: string) => F,
): Registry<F> {
  const owners = new WeakMap<Element, F>();

  const registry: Registry<F> = {
    form: undefined,
    fields: new Map(),
    unnamed: [],
    buttons: [],
    silent: [],
    listed: 0,
    has: (field) => registry.fields.get(field.key) === field,

    fieldOf(element) {
      const field = owners.get(element);
      return field?.elements.includes(element as Control) ? field : undefined;
    },

    ensure(name) {
      const key = toKey(name);
      const field = registry.fields.get(key) ?? blank(key, name);
      registry.fields.set(key, field);
      return field;
    },

    scan() {
      const { named, ...rest } = takeInventory(registry.form);
      const old = registry.fields;
      const fields = new Map<string, F>();
      const changes: FieldChange<F>[] = [];
      const isTaken = (field: F): boolean => fields.get(field.key) === field;
      const update = (field: F, next: Field): void => {
        const oldName = old.get(field.key) === field ? field.name : undefined;
        changes.push({ field, oldName, hadControls: field.elements.length > 0 });
        field.key = next.key;
        field.name = next.name;
        field.elements = next.elements;
        for (const element of next.elements) owners.set(element, field);
      };

      named.forEach(({ name, elements }, key) => {
        let field: F | undefined;
        for (const element of elements) {
          const owner = owners.get(element);
          if (
            owner &&
            !isTaken(owner) &&
            (owner.key === key || owner.elements.every((other) => elements.includes(other)))
          ) {
            field = owner;
            break;
          }
        }
        const standIn = old.get(key);
        field ??= standIn && !standIn.elements.length ? standIn : blank(key, name);
        const before = field.elements;
        if (
          field.name !== name ||
          before.length !== elements.length ||
          before.some((element, index) => element !== elements[index])
        ) {
          update(field, { key, name, elements });
        }
        fields.set(key, field);
      });

      for (const field of old.values()) {
        if (isTaken(field)) continue;
        if (field.elements.length || fields.has(field.key))
          update(field, { ...field, elements: [] });
        else fields.set(field.key, field);
      }
      Object.assign(registry, rest, { fields });
      return changes;
    },
  };
  return registry;
}
