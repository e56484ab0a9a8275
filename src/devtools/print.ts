import { isPlain } from '../data/same';
import { isFile } from '../data/text';

const HIDDEN = '(hidden)';
const MOST_CHARACTERS = 200;
const MOST_MEMBERS = 2000;

function printSingle(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, MOST_CHARACTERS)) + (value[MOST_CHARACTERS] ? '…' : '');
  }
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
  if (isFile(value)) return `File(${value.name}, ${value.size} bytes)`;
  if (typeof value === 'bigint') return `${value}n`;
  // An instance's own text could hold anything, a secret included.
  return Object(value) === value ? `${(value as object).constructor?.name} {…}` : String(value);
}

/** The value at a key, as it would be written in code, less its secrets and within a bounded length. */
export function print(root: unknown, rootKey: string, isSecret: (key: string) => boolean): string {
  const open = new Set<unknown>();
  let left = MOST_MEMBERS;

  function visit(value: unknown, key: string, indent: string): string {
    if (key && isSecret(key)) return HIDDEN;
    if (!isPlain(value)) return printSingle(value);
    if (open.has(value)) return '(circular)';
    const isList = Array.isArray(value);
    const inner = `${indent}  `;
    const members: string[] = [];
    open.add(value);
    for (const name of Object.keys(value)) {
      if (left-- <= 0) {
        members.push('…');
        break;
      }
      const text = visit(value[name], key ? `${key}.${name}` : name, inner);
      members.push(isList ? text : `${name}: ${text}`);
    }
    open.delete(value);
    const [start, end] = isList ? '[]' : '{}';
    const line = `${start}${members.join(', ')}${end}`;
    if (line.length <= 40) return line;
    return `${start}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${end}`;
  }

  return visit(root, rootKey, '');
}
