import { isIndex, isWithin } from '../data/names';
import { valueAt } from '../data/nest';
import type { Settings } from './config';
import type { FieldState, Fields } from './field';
import { nestEntries, submittedEntries } from './values';

/** The keys above a key: `a.b.c` gives `a` and `a.b`. */
export function ancestorsOf(key: string): string[] {
  const found: string[] = [];
  for (let end = key.indexOf('.', 1); end > 0; end = key.indexOf('.', end + 1)) {
    found.push(key.slice(0, end));
  }
  return found;
}

/** The registered groups that a field lies in. */
export function groupsOf(registry: Fields, field: FieldState): FieldState[] {
  if (!field.key.includes('.')) return [];
  return ancestorsOf(field.key).flatMap((key) => {
    const group = registry.fields.get(key);
    return group && !group.elements.length ? group : [];
  });
}

/**
 * Gives a field of its own to each rule that has fields, other rules or a list beneath it.
 * Returns the groups whose members changed.
 */
export function regroup(
  registry: Fields,
  settings: Settings,
  lists: Iterable<string>,
): FieldState[] {
  const groups = new Map<string, FieldState[]>();
  const found = (key: string): FieldState[] | undefined => {
    if (!groups.has(key) && !key.includes('*') && settings.entryAt(key)) groups.set(key, []);
    return groups.get(key);
  };
  if (registry.form && settings.rules()) {
    for (const field of registry.fields.values()) {
      if (field.elements.length) for (const key of ancestorsOf(field.key)) found(key)?.push(field);
    }
    for (const key of lists) [...ancestorsOf(key), key].forEach(found);
    for (const key of settings.nestedKeys()) ancestorsOf(key).forEach(found);
  }
  for (const key of groups.keys()) registry.ensure(key);

  const changed: FieldState[] = [];
  for (const field of registry.fields.values()) {
    const before = field.members;
    const members = field.elements.length ? undefined : groups.get(field.key);
    if (
      before?.length !== members?.length ||
      before?.some((one, index) => one !== members?.[index])
    ) {
      field.members = members;
      changed.push(field);
    }
  }
  return changed;
}

/** What a group's rule receives: the nested values beneath it. */
export function groupValue(group: FieldState, settings: Settings, emptyLists: string[]): unknown {
  const { key, members = [] } = group;
  const value = valueAt(nestEntries(submittedEntries(members), emptyLists), key);
  if (value) return value;
  const hasNamedParts = settings.nestedKeys().some((other) => {
    const [segment = ''] = other.slice(key.length + 1).split('.');
    return other !== key && isWithin(other, key) && segment !== '*' && !isIndex(segment);
  });
  return hasNamedParts ? {} : [];
}
