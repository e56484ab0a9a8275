import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

// Loaded on first use, since every run of Vitest imports this file through its config.
const require = createRequire(import.meta.url);

/** One entry of React Compiler's log, about the function at `fnLoc`. */
export interface CompilerEvent {
  kind: string;
  fnLoc?: { start: { index: number } } | null;
  detail?: { reason?: string };
}

/** Runs React Compiler alone: types and JSX are left for Vite. */
export function compile(code: string, filename: string, plugins: object[] = []) {
  const events: CompilerEvent[] = [];
  const logger = { logEvent: (_: unknown, event: CompilerEvent) => events.push(event) };
  const output = require('@babel/core').transformSync(code, {
    filename,
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    parserOpts: { plugins: ['typescript', 'jsx'] },
    plugins: [...plugins, [require('babel-plugin-react-compiler'), { logger }]],
  });
  return { code: output.code as string, map: output.map, events };
}

/** Compiles the tests' components but not the library, as an app's build would. */
export const compileTests: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  transform(source, id) {
    if (!/\/test\/(hooks|matrix)\/.*\.tsx$/.test(id)) return;
    const { code, map } = compile(source, id);
    return { code, map };
  },
};
