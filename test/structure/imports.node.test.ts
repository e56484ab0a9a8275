import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Each source file with what it imports: files by their path from the top, packages by name. */
const imports = new Map(
  ['src', 'resolvers']
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((one) => join(top, one)),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [
      file.replace(/\.tsx?$/, ''),
      ts
        .preProcessFile(readFileSync(join(root, file), 'utf8'))
        .importedFiles.map(({ fileName }) =>
          fileName.startsWith('.') ? relative(root, join(root, dirname(file), fileName)) : fileName,
        ),
    ]),
);

const core = ['src/data', 'src/dom', 'src/types', 'src/kernel'];

test.for([
  ['src/data', ['src/data']],
  ['src/dom', ['src/data', 'src/dom']],
  ['src/types', ['src/data', 'src/dom', 'src/types']],
  ['src/kernel', core],
  ['src/features', core],
  ['src/warnings', [...core, 'src/warnings']],
  ['src/presets', [...core, 'src/features', 'src/warnings']],
  ['src/server', ['src/data', 'src/server']],
])('%s imports only %j', ([folder, allowed]) => {
  const files = [...imports].filter(([file]) => file.startsWith(`${folder}/`));
  const strays = files.flatMap(([file, targets]) =>
    targets
      .filter((target) => !allowed.some((other) => target.startsWith(`${other}/`)))
      .map((target) => `${file} → ${target}`),
  );
  expect([files.length > 0, strays]).toEqual([true, []]);
});

test('the adapters take nothing from the source but its data functions', () => {
  const targets = [...imports].flatMap(([file, all]) => (file.startsWith('resolvers/') ? all : []));
  expect(targets.filter((target) => /^src\/(?!data\/)/.test(target))).toEqual([]);
});

test('the warnings have one way in, which a production bundle drops', () => {
  const isWarning = (file) => file.startsWith('src/warnings/');
  const users = [...imports].filter(([file, all]) => !isWarning(file) && all.some(isWarning));
  expect(users.map(([file]) => file)).toEqual(['src/presets/with-warnings']);
});

test('the entry with no framework never reaches React', () => {
  const reached = new Set(['src/dom']);
  for (const file of reached) for (const target of imports.get(file) ?? []) reached.add(target);
  expect(reached).toContain('src/kernel/submit');
  expect([...reached].filter((file) => !imports.has(file))).toEqual([]);
});

test('no import goes in a circle, not even of types', () => {
  const done = new Set();
  const circles = [];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
