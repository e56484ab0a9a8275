import { isPlain } from './same';
import { isFile, toText } from './text';

export type Entry = [name: string, value: string | File];

/** One of the app's values as a form would post it: one entry for each leaf. */
export function toEntries(
  name: string,
  value: unknown,
  writeNumber?: (value: number) => string | undefined,
): Entry[] {
  const entries: Entry[] = [];
  const open = new Set<unknown>();
  let isCircular = false;
  const walk = (key: string, part: unknown): void => {
    if (open.has(part)) isCircular = true;
    else if (isPlain(part)) {
      // A name that is repeated cannot say that one of its items is blank.
      const isRepeated =
        Array.isArray(part) && part.every((item) => !isPlain(item) && toText(item));
      open.add(part);
      for (const [segment, inner] of Object.entries(part))
        walk(isRepeated ? key : `${key}.${segment}`, inner);
      // Among objects that point at each other, there is no end to the ways of reaching one.
      if (!isCircular) open.delete(part);
    } else if (part instanceof Date) entries.push([key, part.toJSON() ?? '']);
    else if (typeof part === 'number') entries.push([key, writeNumber?.(part) || `${part}`]);
    else if (part !== undefined) entries.push([key, isFile(part) ? part : toText(part)]);
  };
  walk(name, value);
  return entries;
}
