import { isIndex, toKey } from '../data/names';

interface Branch {
  /** The field that ends here. */
  name?: string;
  children?: Map<string, Branch>;
  slots: number;
}

/**
 * What nesting these names would meet, with no schema to go by: the slots of all their lists, and
 * the names that are used both for a value and for a group.
 */
export function surveyNames(names: string[]): { slots: number; clashes: Set<string> } {
  const root: Branch = { slots: 0 };
  const clashes = new Set<string>();
  let slots = 0;
  for (const name of names) {
    let branch = root;
    for (const segment of toKey(name).split('.')) {
      if (branch.name) clashes.add(branch.name);
      if (branch !== root && isIndex(segment) && Number(segment) >= branch.slots) {
        slots += Number(segment) + 1 - branch.slots;
        branch.slots = Number(segment) + 1;
      }
      branch.children ??= new Map();
      const child = branch.children.get(segment) ?? { slots: 0 };
      branch.children.set(segment, child);
      branch = child;
    }
    branch.name = name;
    if (branch.children) clashes.add(name);
  }
  return { slots, clashes };
}
