import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Widget, widgets } from './widgets';

function rowOf({ title, rule, byName, resets }: Widget): string {
  if (!byName) return `| ${title} | Use the hook | |`;
  const writable = resets[0] ? 'Yes' : 'Yes, but is not emptied';
  return `| ${title} | ${byName === 'all' ? writable : 'Read only'} | ${rule ? 'A rule' : 'Its prop'} |`;
}

test('the table in the docs says what the widgets are tested for', () => {
  const page = readFileSync(new URL('../../docs/ui-kits.md', import.meta.url), 'utf8');
  const table = page.split('\n\n').find((block) => block.includes('Required by'));
  expect(table.split('\n').slice(2)).toEqual(widgets.map(rowOf));
});
