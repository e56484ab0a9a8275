import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import lock from '../../package-lock.json';
import { TRACES, tracesIn } from '../warnings/traces';
import { commitSnapshot, evaluate, execTool, install, packTarball } from './consumer';

const exportNames = {
  'rapid-form': [
    'FormProvider',
    'useAutosave',
    'useControl',
    'useData',
    'useDraft',
    'useErrorList',
    'useField',
    'useFieldList',
    'useFormContext',
    'useLeaveWarning',
    'useRapidForm',
    'useSteps',
    'useValue',
  ],
  'rapid-form/lite': ['useField', 'useRapidForm'],
  'rapid-form/devtools': ['FormDevtools'],
  'rapid-form/dom': ['createForm'],
  'rapid-form/server': ['parseSubmission'],
  'rapid-form/resolvers/zod': ['zodResolver'],
  'rapid-form/resolvers/yup': ['yupResolver'],
  'rapid-form/resolvers/standard': ['schemaResolver'],
};
const entries = Object.keys(exportNames);
const reactFree = entries.filter((entry) => !/^rapid-form(\/lite|\/devtools)?$/.test(entry));
const peers = ['react', 'react-dom', 'zod'].map(
  (name) => `${name}@${lock.packages[`node_modules/${name}`].version}`,
);

const scratch = await mkdtemp(join(tmpdir(), 'rapid-form-'));
const tarball = await packTarball(scratch);
afterAll(() => rm(scratch, { recursive: true, force: true }));

function loadExportNames(app, loader, names) {
  return evaluate(
    app,
    loader,
    `const found = {};
     for (const name of ${JSON.stringify(names)}) found[name] = Object.keys(await load(name)).sort();
     return found;`,
  );
}

describe('the tarball', () => {
  test('passes publint, warnings included', async () => {
    expect(await execTool(scratch, 'publint', 'run', tarball, '--strict')).toContain('All good');
  });

  test('has types that resolve under every module resolution', async () => {
    expect(await execTool(scratch, 'attw', tarball)).toContain('No problems found');
  });
});

describe.each([
  { source: 'tarball', locate: () => tarball },
  { source: 'git', locate: () => commitSnapshot(join(scratch, 'repository')) },
])('installed from $source', ({ source, locate }) => {
  const bareApp = join(scratch, `${source}-bare`);
  const reactApp = join(scratch, `${source}-react`);
  const installed = join(bareApp, 'node_modules', 'rapid-form');

  beforeAll(async () => {
    await install(bareApp, await locate());
    await cp(bareApp, reactApp, { recursive: true });
    await install(reactApp, ...peers);
  });

  test('it brings no other package, and no source or tests', async () => {
    const packages = await readdir(join(bareApp, 'node_modules'));
    expect(packages.filter((name) => !name.startsWith('.'))).toEqual(['rapid-form']);
    const files = await readdir(installed);
    expect(files.filter((name) => !name.endsWith('.md')).sort()).toEqual([
      'LICENSE',
      'dist',
      'package.json',
    ]);
  });

  test("only the React entries are marked 'use client'", async () => {
    const marked = [];
    for (const file of await readdir(join(installed, 'dist'), { recursive: true })) {
      if (!/\.c?js$/.test(file)) continue;
      const code = await readFile(join(installed, 'dist', file), 'utf8');
      if (/^(['"]use strict['"];\s*)?['"]use client['"]/.test(code)) marked.push(file);
    }
    expect(marked.sort()).toEqual(
      ['devtools', 'index', 'lite'].flatMap((name) => [`${name}.cjs`, `${name}.js`]),
    );
  });

  test('the types of the other entries need neither React nor a schema library', async () => {
    const code = reactFree.map((entry) => `export { ${exportNames[entry]} } from '${entry}';`);
    const files = ['app.mts', 'app.cts'];
    for (const file of files) await writeFile(join(bareApp, file), code.join('\n'));
    const options = ['--noEmit', '--strict', '--module', 'node16', '--skipDefaultLibCheck'];
    expect(await execTool(bareApp, 'tsc', ...options, ...files)).toBe('');
  });

  describe.each(['import', 'require'])('by %s', (loader) => {
    test('each entry gives exactly its public names', async () => {
      expect(await loadExportNames(reactApp, loader, entries)).toEqual(exportNames);
    });

    test('every entry but the hooks loads without React or a schema library', async () => {
      await expect(evaluate(bareApp, loader, "await load('react')")).rejects.toThrow('Cannot find');
      expect(Object.keys(await loadExportNames(bareApp, loader, reactFree))).toEqual(reactFree);
    });

    test("a form renders on the server, with the server's own verdict in it", async () => {
      const html = await evaluate(
        reactApp,
        loader,
        `const { createElement: h } = await load('react');
         const { renderToString } = await load('react-dom/server');
         const { z } = await load('zod');
         const { useRapidForm } = await load('rapid-form');
         const { zodResolver } = await load('rapid-form/resolvers/zod');
         const { parseSubmission } = await load('rapid-form/server');
         console.error = (message) => { throw new Error(message); };

         const resolver = zodResolver(z.object({ age: z.number().min(18, 'Too young') }));
         const result = await parseSubmission(new URLSearchParams('age=17'), resolver);
         function Form() {
           const { refValidation, errors } = useRapidForm({ resolver, result });
           return h('form', { ref: refValidation }, h('input', { name: 'age' }), errors.age?.message);
         }
         return renderToString(h(Form));`,
      );
      expect(html).toBe('<form><input name="age"/>Too young</form>');
    });

    test('a hook accepts a form object made by the other entry', async () => {
      const html = await evaluate(
        reactApp,
        loader,
        `const { createElement: h } = await load('react');
         const { renderToString } = await load('react-dom/server');
         const { useFieldList } = await load('rapid-form');
         const { createForm } = await load('rapid-form/dom');
         const store = createForm({ defaultValues: { tags: ['a', 'b'] } });
         return renderToString(h(() => useFieldList('tags', store).rows.map((row) => row.name).join()));`,
      );
      expect(html).toBe('tags.0,tags.1');
    });
  });
});

describe("an app's bundle", () => {
  const app = join(scratch, 'bundled');
  beforeAll(() => install(app, tarball));

  async function bundle(contents, options) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: app },
      bundle: true,
      write: false,
      format: 'esm',
      external: ['react', 'react-dom'],
      ...options,
    });
    return outputFiles[0].text;
  }

  test('holds conversion code only if it imports an adapter', async () => {
    const withAdapter = await bundle("export * from 'rapid-form/resolvers/zod';");
    const without = await bundle("export * from 'rapid-form'; export * from 'rapid-form/dom';");
    for (const name of ['convert', 'convertValue', 'parseNumber', 'parseDate']) {
      expect(withAdapter).toContain(`function ${name}(`);
      expect(without).not.toContain(`function ${name}(`);
    }
  });

  test('holds only the hooks that it uses', async () => {
    const code = await bundle("export { useRapidForm } from 'rapid-form';");
    expect(code).toContain('function useRapidForm(');
    expect(code).not.toContain('function useFieldList(');
  });

  test('holds the warnings unless it is for production', async () => {
    const all = "export * from 'rapid-form'; export * from 'rapid-form/dom';";
    expect(tracesIn(await bundle(all))).toEqual(TRACES);
    // To minify for a browser is, to esbuild, to build for production.
    expect(tracesIn(await bundle(all, { minify: true }))).toEqual([]);
  });

  test('holds no form code if it uses only the server entry', async () => {
    const code = await bundle("export * from 'rapid-form/server';");
    expect(code).toContain('function parseSubmission(');
    expect(code).not.toContain('MutationObserver');
  });
});
