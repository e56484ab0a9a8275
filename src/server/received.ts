import { type Limits, limitMessage } from '../data/limits';
import { isFieldName, toKey } from '../data/names';
import type { RawValue } from '../data/resolver';
import { withLineFeeds } from './line-breaks';
import { Unreadable } from './unreadable';

export const NOT_A_FORM = 'The submission is not form data';

/** By shape, since a framework's FormData or File may not be this realm's. */
export function isFile(entry: unknown): entry is File {
  return typeof (entry as File)?.name === 'string' && typeof (entry as File).slice === 'function';
}

function textOf(entry: unknown): string | undefined {
  if (entry === null) return '';
  if (isFile(entry)) return entry.name;
  if (entry instanceof Date) return entry.toJSON() ?? String(entry);
  return /^(string|number|boolean|bigint)$/.test(typeof entry) ? String(entry) : undefined;
}

function hasMoreSegments(name: string, most: number): boolean {
  // Most names are too short to be worth splitting.
  return name.length >= most && toKey(name).split('.').length > most;
}

/** A submission in the terms of a form in the browser, held to the limits as it is filled. */
export class Received {
  /** Flat texts by name. A file is its name. */
  readonly values = new Map<string, RawValue>();
  /** The entries of each name that carried a file, less those of empty file inputs. */
  readonly files = new Map<string, (string | File)[]>();
  /** The typed value behind a name of `values`, where it was sent as one. */
  readonly held = new Map<string, unknown>();
  /** Set for JSON and nested objects: the whole value of each top-level key. */
  tree?: Map<string, unknown>;
  /** What `tree` was copied from. */
  root?: object;
  /** Whether a key in `tree` reads as a path. Without one, no two of its names can clash. */
  hasPathKey = false;
  /** Why the submission cannot be validated, where the rest of it could still be read. */
  refusal?: string;
  /** Characters in all names and values. */
  size = 0;
  private readonly spent = { entries: 0, arraySlots: 0, textLength: 0, fileBytes: 0 };

  /** With `takesTree`, the resolver is given `tree` as it is, and needs no name for each leaf. */
  constructor(
    readonly limits: Required<Limits>,
    readonly takesTree: boolean,
  ) {}

  /** Stops the reading if an amount is past a limit. */
  check(limit: keyof Limits, amount: number): void {
    if (amount > this.limits[limit]) throw new Unreadable(limitMessage(limit, this.limits[limit]));
  }

  /** Counts towards a limit on the whole submission. */
  spend(limit: keyof Received['spent'], amount: number): void {
    this.spent[limit] += amount;
    this.check(limit, this.spent[limit]);
  }

  /** How many entries have been read. */
  get entryCount(): number {
    return this.spent.entries;
  }

  /** How many more characters the values may have. */
  get textLeft(): number {
    return this.limits.textLength - this.spent.textLength;
  }

  /** Whether a name is to be read. One that is past a limit also refuses the submission. */
  admits(name: string): boolean {
    const { limits } = this;
    let past: keyof Limits;
    if (name.length > limits.nameLength) past = 'nameLength';
    else if (hasMoreSegments(name, limits.nameSegments)) past = 'nameSegments';
    else return isFieldName(name);
    this.refusal ??= limitMessage(past, limits[past]);
    return false;
  }

  /** Adds one entry, which with `inList` makes a list even if it stays the only one. */
  add(name: string, entry: unknown, inList?: boolean): void {
    const text = this.count(name, entry);
    if (text !== undefined) this.store(name, entry, text, inList);
  }

  /** Gives an empty list or object its name. */
  addEmpty(name: string, empty: object): void {
    this.spend('entries', 1);
    if (this.values.has(name)) return;
    this.values.set(name, Array.isArray(empty) ? [] : '');
    this.held.set(name, empty);
  }

  /** Holds one entry to the limits. Gives its text, unless it is to be left out. */
  count(name: string, entry: unknown): string | undefined {
    this.spend('entries', 1);
    if (entry === undefined) return;
    let text = textOf(entry);
    if (text === undefined) {
      if (this.admits(name)) this.refusal ??= NOT_A_FORM;
      return;
    }
    // Text that would be too long even if it were all line breaks is not worth copying.
    if (!this.tree && text === entry && text.length / 2 <= this.textLeft)
      text = withLineFeeds(text);
    this.spend('textLength', text.length);
    if (!this.admits(name)) return;
    this.size += name.length + text.length;
    return text;
  }

  private store(name: string, entry: unknown, text: string, inList?: boolean): void {
    const { values, files } = this;
    const earlier = values.get(name);
    const isList = inList || /.\[\]$/.test(name);
    if (isFile(entry)) {
      if (!files.has(name)) files.set(name, [earlier ?? []].flat().filter(Boolean));
      // An empty file input posts a file with no name and no content. Some parsers name it.
      if (!entry.size && /^(|undefined|blob)$/.test(text)) {
        if (earlier === undefined) values.set(name, isList ? [] : '');
        return;
      }
      files.get(name)?.push(entry);
    } else if (text) files.get(name)?.push(text);

    if (Array.isArray(earlier)) earlier.push(text);
    else if (earlier !== undefined) values.set(name, [earlier, text]);
    else values.set(name, isList ? [text] : text);
  }
}
