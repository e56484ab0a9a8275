// React Compiler silently skips a component that it cannot compile, which would leave the
// `compiler` project testing nothing new.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './compiler';

const folder = new URL('../hooks/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.tsx'),
);

/** The components that call one of our hooks, and for each that was skipped, the reason. */
function survey(source: string, filename: string) {
  const callers = new Map<number, string>();
  const findCallers = {
    CallExpression(call) {
      if (!/^use(RapidForm|Field|FieldList|FormContext)$/.test(call.node.callee.name)) return;
      const { node, parent } = call.getFunctionParent() ?? {};
      // What `renderHook` is given is no component, and no app would compile it.
      if (!node || parent.callee?.name === 'renderHook') return;
      callers.set(node.start, (node.id ?? parent.id)?.name ?? `line ${node.loc.start.line}`);
    },
  };
  const { events } = compile(source, filename, [
    { visitor: { Program: (program) => program.traverse(findCallers) } },
  ]);
  const skipped = [...callers].flatMap(([start, name]) => {
    const own = events.filter(({ fnLoc }) => fnLoc?.start.index === start);
    if (own.some(({ kind }) => kind === 'CompileSuccess')) return [];
    return `${name}: ${own[0]?.detail?.reason ?? 'not taken for a component'}`;
  });
  return { callers: [...callers.values()], skipped };
}

test.for(files)('React Compiler compiles every component that uses our hooks in %s', (name) => {
  expect(survey(readFileSync(new URL(name, folder), 'utf8'), name).skipped).toEqual([]);
});

test('a component that the compiler skips is noticed', () => {
  const { callers, skipped } = survey(
    `function Destructured() {
      const { refValidation } = useRapidForm();
      return <form ref={refValidation} />;
    }
    function Dotted() {
      const form = useRapidForm();
      return <form ref={form.refValidation}>{form.formError}</form>;
    }`,
    'forms.tsx',
  );
  expect(callers).toEqual(['Destructured', 'Dotted']);
  expect(skipped).toEqual([expect.stringMatching(/^Dotted: .*refs/)]);
});
