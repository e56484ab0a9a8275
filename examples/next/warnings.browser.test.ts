import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../test/browser/rig';
import { startApp } from '../../test/browser/start-app';
import { MISTAKE, makeMistake, tracesIn } from '../../test/warnings/traces';

test('the production build sends the browser none of the warnings', () => {
  const folder = join(import.meta.dirname, '.next/static');
  const code = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
  expect(code).toContain('data-error-for');
  expect(tracesIn(code)).toEqual([]);
});

test('`next dev` warns of a mistake, and of nothing else', async ({
  page,
  expectProblem,
  onTestFinished,
}) => {
  const app = await startApp(
    import.meta.dirname,
    ['node_modules/next/dist/bin/next', 'dev', '--hostname', '127.0.0.1'],
    { NODE_ENV: 'development', NODE_OPTIONS: '--import ./offline.mjs' },
  );
  onTestFinished(app.stop);
  await page.goto(app.url);
  await page.locator('form[novalidate]').waitFor();
  expectProblem(MISTAKE);
  await page.evaluate(makeMistake);
});
