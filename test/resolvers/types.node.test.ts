import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

test("an adapter and parseSubmission carry the schema's input and output types", () => {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot(''));
  const paths = Object.fromEntries(
    Object.entries(entries).map(([name, source]) => [`rapid-form/${name}`, [fromRoot(source)]]),
  );
  const file = fromRoot('test/resolvers/inferred-types.ts');
  const program = ts.createProgram([file], { ...options, paths });
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
}, 120_000);
