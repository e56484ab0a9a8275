// Usage: node scripts/size.mjs, after a build.
// Prints what each import adds to an app, and fails if one is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What is imported, from where, and the most bytes that it may take. */
const BUDGETS = [
  ['useRapidForm, useField', 'rapid-form', 35_900],
  ['useRapidForm, useField', 'rapid-form/lite', 24_450],
  ['useRapidForm, useField, useFieldList, FormProvider, useFormContext', 'rapid-form', 38_700],
  ['createForm', 'rapid-form/dom', 34_700],
  ['zodResolver', 'rapid-form/resolvers/zod', 8_050],
  ['yupResolver', 'rapid-form/resolvers/yup', 6_300],
  ['schemaResolver', 'rapid-form/resolvers/standard', 11_500],
  ['parseSubmission', 'rapid-form/server', 6_800],
];

/** The most bytes that each of these hooks may add to `useRapidForm`. */
const ADDITIONS = [
  ['useControl', 1_500],
  ['useSteps', 1_500],
  ['useDraft', 2_600],
  ['useAutosave', 1_500],
  ['useLeaveWarning', 1_500],
  ['useErrorList', 1_500],
];

/**
 * The bytes that an import takes, minified and gzipped, with React and Zod left out.
 * @param {string} names
 * @param {string} from
 * @param {string} resolveDir
 * @returns {Promise<number>}
 */
export async function sizeOf(names, from, resolveDir) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir },
    external: ['react', 'react-dom', 'zod'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [names, from, budget] of BUDGETS) {
    const size = await sizeOf(names, from, fileURLToPath(new URL('..', import.meta.url)));
    console.log(
      `${size > budget ? 'OVER' : 'ok  '} ${size} of ${budget} bytes: ${names} from ${from}`,
    );
    if (size > budget) process.exitCode = 1;
  }
  const root = fileURLToPath(new URL('..', import.meta.url));
  const base = await sizeOf('useRapidForm', 'rapid-form', root);
  for (const [name, budget] of ADDITIONS) {
    const added = (await sizeOf(`useRapidForm, ${name}`, 'rapid-form', root)) - base;
    console.log(`${added > budget ? 'OVER' : 'ok  '} ${added} of ${budget} more bytes: ${name}`);
    if (added > budget) process.exitCode = 1;
  }
}
