// Request bodies, each a content type and pieces. Large ones repeat a piece, and are never whole.
import { COLUMNS } from './libraries.mjs';

/** @typedef {[type: string, ...pieces: (string | [piece: string, times: number])[]]} Body */

const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';
const MULTIPART = 'multipart/form-data; boundary=edge';

/** @type {(count: number, make: (index: number) => string, separator?: string) => string} */
const joined = (count, make, separator = '&') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** @type {(name: string, more?: string) => string} */
const part = (name, more = '') =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;

/** @type {(count: number, text?: string) => Body} */
export const formRows = (count, text = '1') => [
  FORM,
  joined(count, (index) => COLUMNS.map((key) => `rows[${index}].${key}=${text}`).join('&')),
];

/** @type {(count: number) => Body} */
export const jsonRows = (count) => {
  const row = Object.fromEntries(COLUMNS.map((key, index) => [key, index % 2 ? 1 : 'x']));
  return [JSON_TYPE, JSON.stringify({ rows: Array(count).fill(row) })];
};

/** Under 1 kB each, and made to cost as much as they can. @type {Record<string, Body>} */
export const small = {
  'rows[99999].a': [FORM, 'rows[99999].a=1'],
  'rows[999].a': [FORM, 'rows[999].a=1'],
  'rows[99].a': [FORM, 'rows[99].a=1'],
  'rows[999999999].a': [FORM, 'rows[999999999].a=1'],
  'rows spaced by 20': [FORM, joined(65, (index) => `rows.${index * 20}.a`)],
  'rows of one cell': [FORM, joined(99, (index) => `rows.${index}.a`)],
  'a repeated name for rows': [FORM, joined(199, () => 'rows')],
  'lists in lists': [FORM, `more.a${'.3000'.repeat(30)}=1`],
  'a long name and an index': [FORM, `more.${'a'.repeat(900)}.99999=1`],
  'empty rows in JSON': [JSON_TYPE, `{"rows":[${joined(329, () => '{}', ',')}]}`],
  'numbers for rows in JSON': [JSON_TYPE, `{"rows":[${joined(494, () => '0', ',')}]}`],
  'brackets in JSON': [JSON_TYPE, `{"rows":${'['.repeat(990)}`],
};

/** Each at one of the default limits. @type {Record<string, () => Body>} */
export const atLimits = {
  'entries: valid rows': () => formRows(1818),
  'entries: failing rows': () => formRows(1818, ''),
  'entries: empty rows in JSON': () => [JSON_TYPE, `{"rows":[${joined(20_000, () => '{}', ',')}]}`],
  'entries: failing rows, and 20,000 cells missing': () => [
    FORM,
    `${formRows(1630, '')[1]}&${joined(2000, (index) => `rows.${1630 + index}.a`)}`,
  ],
  'entries: rows of one cell': () => [FORM, joined(20_000, (index) => `rows.${index}.a`)],
  'entries: numbers for keys in JSON': () => [
    JSON_TYPE,
    `{"more":{"a":[${joined(20_000, () => '{"1000":1}', ',')}]}}`,
  ],
  'entries: numbers for keys': () => [FORM, joined(10_000, (i) => `more.k${i}.1000&more.k${i}.a`)],
  'nameSegments: every name': () => [FORM, joined(20_000, (i) => `more.k${i}${'.a'.repeat(30)}`)],
  'nameLength: every name': () => [FORM, joined(20_000, (i) => `more.k${i}`.padEnd(1000, 'a'))],
  'arraySlots: one index': () => [FORM, 'rows[99999].a=1'],
  'arraySlots: every fifth row': () => [FORM, joined(20_000, (i) => `rows.${i * 5 + 4}.a`)],
  'textLength: short lines': () => [MULTIPART, part('note'), ['x\r\n', 25e6], '\r\n--edge--'],
  'textLength: Chinese, form-encoded': () => [FORM, 'note=', ['%E8%AA%9E', 50e6]],
  'textLength: Chinese in JSON': () => [JSON_TYPE, '{"note":"', ['語', 50e6], '"}'],
  'fileBytes: one file': () => [
    MULTIPART,
    part('more.file', '; filename="a"'),
    ['\r\n--', 25e6],
    '\r\n--edge--',
  ],
};

/**
 * @param {Body} body
 * @returns {Request}
 */
export function requestOf([type, ...pieces]) {
  function* chunks() {
    for (const piece of pieces) {
      const [text, times] = Array.isArray(piece) ? piece : [piece, 1];
      const batch = Math.min(times, 10_000);
      const bytes = Buffer.from(text.repeat(batch));
      for (let sent = 0; sent < times; sent += batch) yield bytes;
    }
  }
  const body = ReadableStream.from(chunks());
  const headers = { 'content-type': type };
  return new Request('http://localhost/', { method: 'POST', headers, body, duplex: 'half' });
}
