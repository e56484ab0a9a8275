import { isPlain } from '../data/held';
import { isIndex } from '../data/names';
import { isFile, NOT_A_FORM, Received } from './received';
import { Unreadable } from './unreadable';

type Branch = Record<string, unknown>;

/** Whether a value is a list, or an object of no class, in this realm or another. */
function isBranch(value: unknown): value is Branch {
  return isPlain(value) && !isFile(value);
}

/** Whether a value is one that a single name can carry: a single value, or a list of them. */
function fitsOneName(value: unknown, { limits }: Received): boolean {
  return Array.isArray(value)
    ? !value.slice(0, limits.entries + 1).some(isBranch)
    : !isBranch(value);
}

function readField(name: string, value: unknown, received: Received): void {
  const isList = Array.isArray(value);
  const isRepeated = received.values.has(name);
  let isTyped = !!received.tree;
  for (const entry of isList ? value : [value]) {
    received.add(name, entry, isList);
    isTyped ||= entry !== undefined && typeof entry !== 'string' && !isFile(entry);
  }
  // A name that is spelt twice is a repeated one, which neither value stands for.
  if (isRepeated) received.held.delete(name);
  else if (isTyped && value !== undefined) received.held.set(name, value);
}

/** A copy of a list or an object with each member replaced, or left out for `undefined`. */
function mapMembers(branch: Branch, replace: (key: string) => unknown): Branch {
  const keys = Object.keys(branch);
  const isList = Array.isArray(branch);
  const copy = (isList ? [] : {}) as Branch;
  // V8 gives an object with the one key `1000` a thousand slots, unless it has had a far larger.
  if (!isList && keys.some(isIndex)) {
    copy[2 ** 31] = 0;
    delete copy[2 ** 31];
  }
  for (const key of keys) {
    const member = replace(key);
    if (member !== undefined) copy[key] = member;
  }
  return copy;
}

/** A value of `received.tree` in the same shape, with the text that was judged for each leaf. */
export function withTexts(name: string, value: unknown, received: Received): unknown {
  if (fitsOneName(value, received)) return received.values.get(name);
  const branch = value as Branch;
  return mapMembers(branch, (key) => withTexts(`${name}.${key}`, branch[key], received));
}

/** Reads JSON or a nested object: a flat text for each leaf, and a copy less the ignored keys. */
export function readTree(root: object, received: Received): void {
  const tree = new Map<string, unknown>();
  const ancestors = new Set<unknown>([root]);
  received.tree = tree;
  received.root = root;

  /** Gives `undefined` for a value that is left out. */
  function read(prefix: string, key: string, value: unknown): unknown {
    const name = prefix + key;
    received.hasPathKey ||= key.includes('.') || key.includes('[');
    if (!received.admits(name)) return received.spend('entries', 1);
    const isList = Array.isArray(value);
    if (fitsOneName(value, received)) {
      if (isList && !value.length) received.addEmpty(name, []);
      else if (!received.takesTree || !prefix) readField(name, value, received);
      // A table of every name is the dearest part of a large body, and grows faster than it does.
      else if (isList) for (const entry of value) received.count(name, entry);
      else received.count(name, value);
      return isList ? [...value] : value;
    }
    if (ancestors.has(value)) throw new Unreadable('The submission is circular');
    if (isList) received.spend('arraySlots', value.length);
    const branch = value as Branch;
    if (!Object.keys(branch).length) received.addEmpty(name, {});
    ancestors.add(value);
    const within = `${name}.`;
    const copy = mapMembers(branch, (member) => read(within, member, branch[member]));
    ancestors.delete(value);
    return copy;
  }

  for (const name of Object.keys(root)) {
    const value = read('', name, (root as Branch)[name]);
    if (value !== undefined) tree.set(name, value);
  }
}

/** What was received, with a name for each leaf even if the resolver needed none. */
export function withEveryName(received: Received): Received {
  if (!received.takesTree || !received.root) return received;
  const named = new Received(received.limits, false);
  try {
    readTree(received.root, named);
  } catch {
    // It stops where the first reading did, which has reported the cause.
  }
  return named;
}

/** Reads a body that is already parsed: a FormData, a URLSearchParams, or a flat or nested object. */
export function readObject(input: unknown, received: Received): void {
  if (typeof (input as FormData)?.getAll === 'function' && Symbol.iterator in (input as object)) {
    for (const [name, entry] of input as FormData) received.add(String(name), entry);
    return;
  }
  if (
    Object.prototype.toString.call(input) !== '[object Object]' ||
    Symbol.iterator in (input as object) ||
    // Node's own request, whose insides must not come back among a failure's values.
    Symbol.asyncIterator in (input as object)
  ) {
    throw new Unreadable(NOT_A_FORM);
  }
  const fields = Object.entries(input as Branch);
  if (fields.every(([, value]) => fitsOneName(value, received))) {
    for (const [name, value] of fields) readField(name, value, received);
  } else if (isBranch(input)) readTree(input, received);
  else throw new Unreadable(NOT_A_FORM);
}
