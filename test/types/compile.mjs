import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.mjs';

/** Where an import is looked for, in order. The others have the heavier packages. */
const folders = ['.', 'docs', 'test/kits', 'examples/react-router'];

/**
 * Makes a program of modules that are not on disk, in which `rapid-form` is the source.
 * @param {Map<string, string>} modules Their text, by absolute file name.
 * @param {ts.CompilerOptions} [overrides]
 * @returns {ts.Program}
 */
export function createProgram(modules, overrides) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'test/types/tsconfig.json'),
    { moduleDetection: ts.ModuleDetectionKind.Force, ...overrides },
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
  host.readFile = (file) => modules.get(join(file)) ?? ts.sys.readFile(file);
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      const sibling = ['.ts', '.tsx']
        .map((extension) => ({
          resolvedFileName: join(dirname(file), text + extension),
          extension,
        }))
        .find(({ resolvedFileName }) => modules.has(resolvedFileName));
      if (sibling) return { resolvedModule: sibling };
      const origins = modules.has(join(file))
        ? folders.map((to) => join(root, to, 'x.ts'))
        : [file];
      const found = origins.map((from) => ts.resolveModuleName(text, from, options, host, cache));
      return found.find(({ resolvedModule }) => resolvedModule) ?? found[0];
    });
  return ts.createProgram([...modules.keys()], options, host);
}

/**
 * One module's errors, each as `line:column message`.
 * @param {ts.Program} program
 * @param {string} file
 * @returns {string[]}
 */
export function errorsIn(program, file) {
  const source = program.getSourceFile(file);
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return errors.map(({ start, messageText }) => {
    const { line, character } = source.getLineAndCharacterOfPosition(start);
    return `${line + 1}:${character + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
