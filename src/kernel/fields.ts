import { ancestorsOf, differByRow, isWithin, toKey } from '../data/names';
import { type Control, isNativelyInvalid } from '../dom/controls';
import { takeInventory } from '../dom/inventory';
import type { Field, Place } from './contract/field';
import type { Form, Owned } from './contract/form';
import type { Fields } from './contract/parts';

/** A field on its way from one place to another. */
interface Move {
  field: Field;
  before: Place | undefined;
  next: Place | undefined;
  /** Puts its error under its new name. */
  refill: (() => void) | undefined;
}

/** A field that is in no form yet. */
export function blankField(key: string, name = key): Field {
  return {
    key,
    name,
    elements: [],
    source: undefined,
    handle: undefined,
    standIns: undefined,
    isContinued: undefined,
    countsDisabled: undefined,
    value: '',
    unseen: undefined,
    isPlain: undefined,
    isOff: false,
    isLeftOut: false,
    editedAt: 0,
    ruling: undefined,
    baseline: undefined,
    isValidated: false,
  };
}

function placeOf(place: Place): Place {
  const { key, name, elements, isPlain, source, handle, standIns, isContinued } = place;
  return { key, name, elements, isPlain, source, handle, standIns, isContinued };
}

function setPlace(field: Place, next: Place): void {
  field.key = next.key;
  field.name = next.name;
  field.elements = next.elements;
  field.isPlain = next.isPlain;
  field.source = next.source;
  field.handle = next.handle;
  field.standIns = next.standIns;
  field.isContinued = next.isContinued;
}

/** Keeps one field for each name. State belongs to the element: a renamed control keeps its field. */
export function createFields(form: Form): Fields {
  let byKey = new Map<string, Field>();
  let isFrozen = false;
  const owners = new WeakMap<object, Field>();
  let all: Field[] | undefined;

  /** Comes before any change to `byKey`, which is copied only if somebody holds it. */
  function thaw(): void {
    if (isFrozen) fields.byKey = byKey = new Map(byKey);
    isFrozen = false;
    all = undefined;
  }

  /** The field that a place's controls were of, unless they have parted ways. */
  function ownerOf({ key, elements, handle }: Place, taken: Set<Field>): Field | undefined {
    for (const part of handle ? [handle] : elements) {
      const owner = owners.get(part);
      if (!owner || taken.has(owner)) continue;
      if (owner.key === key || owner.elements.every((other) => elements.includes(other))) {
        return owner;
      }
    }
  }

  function place(changes: Map<Field, Place | undefined>): void {
    if (!changes.size) return;
    const { values, display, rules, settle, hooks, store } = form;
    let isReshaped = false;
    thaw();
    form.resolver.reshape();
    const moves: Move[] = [];
    // Every old name is vacated before any new one is filled, since rows take each other's.
    changes.forEach((next, field) => {
      const before = fields.has(field) ? placeOf(field) : undefined;
      const displaced = next && byKey.get(next.key);
      if (displaced && !changes.has(displaced)) changes.set(displaced, undefined);
      const moved = !before?.source || before.name !== next?.name;
      const refill = before && moved ? display.vacate(field) : undefined;
      isReshaped ||= moved;
      moves.push({ field, before, next, refill });
      if (!before || !moved) return;
      byKey.delete(field.key);
      values.vacate(field);
      store.touch(field.key);
      for (const reader of rules.readersOf(field.key)) settle.outdate(reader);
    });
    for (const { field, next } of moves) {
      setPlace(field, next ?? { key: field.key, name: field.name, elements: [] });
      if (!next) continue;
      byKey.set(field.key, field);
      for (const part of field.handle ? [field.handle] : field.elements) owners.set(part, field);
    }
    for (const { field, next } of moves) {
      if (next && fields.has(field)) continue;
      form.baselines.compare(field);
      settle.spread(field);
      rules.forget(field);
      display.clear(field, true);
      hooks.leave?.(field);
    }
    for (const { field, before, refill } of moves) {
      if (!fields.has(field)) continue;
      refill?.();
      const isRenumbered =
        !!field.isPlain &&
        !!before?.isPlain &&
        before.elements[0] === field.elements[0] &&
        differByRow(before.key, field.key);
      const changed = values.arrive(field, before, isRenumbered);
      // A renumbered row keeps its async check, which may have cost a request.
      settle.spread(field, 'script', !changed && rules.survivesMove(field));
      hooks.arrive?.(field, before, isRenumbered);
    }
    if (isReshaped) hooks.regroup?.();
    store.touch();
  }

  const fields: Owned<Fields> = {
    byKey,
    onPage: [],
    unnamed: [],
    buttons: [],
    selects: [],
    listed: 0,
    place,
    has: (field) => byKey.get(field.key) === field,
    invalidOthers: () => fields.unnamed.concat(fields.buttons).filter(isNativelyInvalid),

    freeze() {
      isFrozen = true;
      return byKey;
    },

    all() {
      if (all) return all;
      all = fields.onPage.filter(fields.has);
      if (all.length < byKey.size) all = [...new Set([...all, ...byKey.values()])];
      return all;
    },

    within: (keys) =>
      keys
        ? fields.all().filter((field) => keys.some((group) => isWithin(field.key, group)))
        : fields.all(),

    of(element) {
      const field = owners.get(element);
      return field?.elements.includes(element as Control) || field?.handle === element
        ? field
        : undefined;
    },

    ensure(name) {
      const key = toKey(name);
      if (!byKey.has(key)) {
        thaw();
        byKey.set(key, blankField(key, name));
      }
      return byKey.get(key) as Field;
    },

    groupsOf({ key }) {
      const groups: Field[] = [];
      for (const above of ancestorsOf(key)) {
        const group = byKey.get(above);
        if (group && !group.source) groups.push(group);
      }
      return groups;
    },

    scan() {
      const { hooks } = form;
      const { named, ...rest } = takeInventory(form.attachment.element);
      const found: Map<string, Place> = named;
      const taken = new Set<Field>();
      const changes = new Map<Field, Place | undefined>();
      Object.assign(fields, rest);
      hooks.find?.(found);
      for (const next of found.values()) {
        const { key, name, elements } = next;
        const standing = byKey.get(key);
        const owner = ownerOf(next, taken);
        let field = hooks.identify?.(next, owner) ?? owner;
        if (!field || taken.has(field)) {
          field = standing && !standing.source ? standing : blankField(key, name);
        }
        next.source ??= form.sources.page;
        taken.add(field);
        if (
          field !== standing ||
          field.name !== name ||
          field.handle !== next.handle ||
          field.isPlain !== next.isPlain ||
          field.elements.length !== elements.length ||
          field.elements.some((element, index) => element !== elements[index])
        ) {
          changes.set(field, next);
        }
      }
      for (const field of fields.onPage) {
        if (taken.has(field) || !fields.has(field)) continue;
        changes.set(field, found.has(field.key) ? undefined : hooks.keep?.(field));
      }
      fields.onPage = [...taken];
      all = undefined;
      place(changes);
      hooks.stale?.();
      hooks.scan?.();
    },
  };
  return fields;
}
