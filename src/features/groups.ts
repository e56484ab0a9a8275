import { ancestorsOf, isIndex, isWithin } from '../data/names';
import { valueAt } from '../data/nest';
import type { Field } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';

/** Gives a field of its own to each rule that has fields, other rules or a list beneath it. */
export const groups: Feature = (form) => {
  const { fields, settings, payload } = form;
  let members = new Map<Field, Field[]>();

  function findGroups(): Map<string, Field[]> {
    const found = new Map<string, Field[]>();
    if (!form.attachment.element || !settings.validations()) return found;
    const depthOf = (key: string): number => key.split('.').length;
    const depths = new Set([1, ...settings.nestedKeys().map(depthOf)]);
    const unruled = new Set<string>();
    const at = (key: string, index: number): Field[] | undefined => {
      // Most keys above a field, such as a row's, are at a depth where there is no rule.
      if (!depths.has(index + 1) || unruled.has(key)) return;
      if (!found.has(key)) {
        if (!key.includes('*') && settings.entryAt(key)) found.set(key, []);
        else unruled.add(key);
      }
      return found.get(key);
    };
    for (const field of fields.all()) {
      if (field.source)
        ancestorsOf(field.key).forEach((key, index) => void at(key, index)?.push(field));
    }
    for (const key of form.hooks.lists?.() ?? []) [...ancestorsOf(key), key].forEach(at);
    for (const key of settings.nestedKeys()) ancestorsOf(key).forEach(at);
    return found;
  }

  function regroup(): void {
    const before = members;
    members = new Map();
    for (const [key, list] of findGroups()) {
      const group = fields.ensure(key);
      if (!group.source) members.set(group, list);
    }
    for (const group of new Set([...before.keys(), ...members.keys()])) {
      const [old, now] = [before.get(group), members.get(group)];
      if (old?.length === now?.length && old?.every((one, index) => one === now?.[index])) continue;
      if (/\.\d/.test(group.key) && now?.length) form.display.inherit(group, now);
      form.settle.outdate(group);
    }
  }

  return {
    hooks: {
      regroup,
      membersOf: (field) => members.get(field),

      valueOfGroup(group) {
        const list = members.get(group);
        if (!list) return;
        const { key } = group;
        const value = valueAt(payload.nest(payload.entries(undefined, list)), key);
        if (value) return value;
        const hasNamedParts = settings.nestedKeys().some((other) => {
          const [segment = ''] = other.slice(key.length + 1).split('.');
          return other !== key && isWithin(other, key) && segment !== '*' && !isIndex(segment);
        });
        return hasNamedParts ? {} : [];
      },
    },
  };
};
