import { expect, test } from 'vitest';
import { surveyNames } from '../../scripts/internal-names.mjs';
import { shortNames } from '../../scripts/short-names.mjs';

test('the build shortens no name that is public, foreign or spelt in a string', () => {
  const { fixed } = surveyNames();
  expect([...fixed]).toEqual(
    expect.arrayContaining([
      'refValidation',
      'checked',
      'memoizedProps',
      'NODE_ENV',
      'formAssociated',
      // Reached through a variable that runs over a list of strings.
      'needsKey',
    ]),
  );
  expect(
    Object.entries(shortNames)
      .flat()
      .filter((name) => fixed.has(name)),
  ).toEqual([]);
}, 120_000);

test('no two properties have one short name', () => {
  const given = Object.values(shortNames);
  expect(new Set(given).size).toBe(given.length);
});
