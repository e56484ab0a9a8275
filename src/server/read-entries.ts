import { type Limits, limitMessage } from '../data/limits';
import { isFieldName, toKey } from '../data/names';
import type { RawValue } from '../data/resolver';

/** A submission in the terms of a form in the browser. */
export interface Received {
  /** Flat values by name. A file is its name. */
  values: Record<string, RawValue>;
  /** The entries of each name that carried a file, less those of empty file inputs. */
  files: Map<string, (string | File)[]>;
  /** Why the submission cannot be validated. `values` then has what could be read. */
  refusal?: string;
}

const NOT_A_FORM = 'The submission is not form data';

// By shape, since a framework's FormData or File may not be this realm's.
function isFile(entry: unknown): entry is File {
  return typeof (entry as File).name === 'string' && typeof (entry as File).slice === 'function';
}

function* entriesOf(input: object): Generator<[name: unknown, entry: unknown, inList?: boolean]> {
  if (Symbol.iterator in input) {
    yield* input as Iterable<[unknown, unknown]>;
    return;
  }
  for (const name of Object.keys(input)) {
    const value: unknown = (input as Record<string, unknown>)[name];
    if (!Array.isArray(value)) yield [name, value];
    else for (const entry of value) yield [name, entry, true];
  }
}

/** Whether this is a FormData, a URLSearchParams or a plain object, and not a Request or a promise. */
function isSubmission(input: unknown): input is object {
  if (!input || typeof input !== 'object') return false;
  return Symbol.iterator in input
    ? typeof (input as FormData).getAll === 'function'
    : Object.prototype.toString.call(input) === '[object Object]';
}

function checkName(name: string, limits: Limits): string | undefined {
  if (name.length > limits.nameLength) return limitMessage('nameLength', limits.nameLength);
  if (toKey(name).split('.').length <= limits.nameSegments) return undefined;
  return limitMessage('nameSegments', limits.nameSegments);
}

/** Reads a submission's entries, and no more of them than the limit allows. */
export function readEntries(input: unknown, limits: Limits): Received {
  if (!isSubmission(input)) return { values: {}, files: new Map(), refusal: NOT_A_FORM };
  const values = new Map<string, RawValue>();
  const files: Received['files'] = new Map();
  let refusal: string | undefined;
  let count = 0;
  for (const [key, entry, inList] of entriesOf(input)) {
    if (++count > limits.entries) {
      refusal = limitMessage('entries', limits.entries);
      break;
    }
    const name = String(key);
    const pastLimit = checkName(name, limits);
    refusal ??= pastLimit;
    if (pastLimit || entry == null || !isFieldName(name)) continue;

    let text: string;
    const earlier = values.get(name);
    const isList = inList || /.\[\]$/.test(name);
    if (isFile(entry)) {
      if (!files.has(name)) files.set(name, [earlier ?? []].flat().filter(Boolean));
      // An empty file input posts a file with no name and no content. Some parsers name it.
      if (!entry.size && /^(|undefined|blob)$/.test(entry.name)) {
        if (earlier === undefined) values.set(name, isList ? [] : '');
        continue;
      }
      text = entry.name;
      files.get(name)?.push(entry);
    } else if (/^(string|number|boolean|bigint)$/.test(typeof entry)) {
      // A browser posts each line break as CRLF, though the control's own value has LF.
      text = String(entry).replace(/\r\n?/g, '\n');
      if (text) files.get(name)?.push(text);
    } else {
      refusal ??= NOT_A_FORM;
      continue;
    }
    if (Array.isArray(earlier)) earlier.push(text);
    else if (earlier !== undefined) values.set(name, [earlier, text]);
    else values.set(name, isList ? [text] : text);
  }
  return { values: Object.fromEntries(values), files, refusal };
}
