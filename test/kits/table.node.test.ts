import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { widgets } from './widgets';

test('the table in the docs says what the widgets are tested for', () => {
  const page = readFileSync(new URL('../../docs/ui-kits.md', import.meta.url), 'utf8');
  const table = page.split('\n\n').find((block) => block.includes('Required by'));
  const cells = (row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());

  expect(table.split('\n').slice(2).map(cells)).toEqual(
    widgets.map(({ title, rule, takesValues, resets }) => [
      title,
      rule ? 'a rule' : 'its prop',
      ...[takesValues, ...resets].map((works) => (works ? 'yes' : 'glue')),
    ]),
  );
});
