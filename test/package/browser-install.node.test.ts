import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.mjs';

/** A machine with no browser, on which Playwright's download is refused. */
async function bareMachine() {
  const bin = await mkdtemp(join(tmpdir(), 'rapid-form-bin-'));
  await symlink(process.execPath, join(bin, 'node'));
  const downloads = [];
  const mirror = createServer((request, response) => {
    downloads.push(request.url);
    response.writeHead(403).end();
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(async () => {
    mirror.close();
    await rm(bin, { recursive: true });
  });

  const env = {
    PATH: bin,
    PLAYWRIGHT_BROWSERS_PATH: join(bin, 'downloads'),
    PLAYWRIGHT_DOWNLOAD_HOST: `http://127.0.0.1:${mirror.address().port}`,
  };
  const script = join(root, 'scripts', 'install-browser.mjs');
  return {
    bin,
    downloads,
    addCommand: (name, code = '') =>
      writeFile(join(bin, name), `#!/bin/sh\n${code}`, { mode: 0o755 }),
    install: (browser, { uid = 1000, ...variables } = {}) =>
      new Promise((resolve) => {
        const args = [
          '--import',
          `data:text/javascript,process.getuid=()=>${uid}`,
          script,
          browser,
        ];
        execFile(process.execPath, args, { env: { ...env, ...variables } }, (error, _out, stderr) =>
          resolve({ code: error?.code ?? 0, lastLine: stderr.trim().split('\n').at(-1) }),
        );
      }),
  };
}

test('a browser on PATH or named by its variable is used, and nothing is downloaded', async () => {
  const { addCommand, bin, downloads, install } = await bareMachine();
  await addCommand('google-chrome');
  await addCommand('fox');

  expect((await install('chromium')).code).toBe(0);
  expect((await install('firefox', { FIREFOX_PATH: join(bin, 'fox') })).code).toBe(0);
  expect(downloads).toEqual([]);
});

test('a variable that names no file is an error, even with a browser on PATH', async () => {
  const { addCommand, bin, install } = await bareMachine();
  await addCommand('chromium');

  expect(await install('chromium', { CHROME_PATH: join(bin, 'gone') })).toEqual({
    code: 1,
    lastLine: expect.stringMatching(/^CHROME_PATH is .*gone, which is not a file/),
  });
});

test.each([
  ['chromium', 'chromium'],
  ['firefox', 'firefox-esr'],
])("when the download of %s fails, root gets Debian's %s", async (browser, debianPackage) => {
  const { addCommand, bin, downloads, install } = await bareMachine();
  await addCommand(
    'apt-get',
    `echo "$@" >> "${bin}/log"; if [ "$1" = install ]; then : > "${bin}/${debianPackage}"; fi`,
  );

  expect((await install(browser, { uid: 0 })).code).toBe(0);
  expect(downloads).not.toEqual([]);
  expect(await readFile(join(bin, 'log'), 'utf8')).toMatch(
    new RegExp(`^update.*\ninstall .* ${debianPackage} `),
  );
});

test('when the download fails, anyone else is told how to get a browser', async () => {
  const { addCommand, bin, install } = await bareMachine();
  await addCommand('apt-get', `: > "${bin}/chromium"`);

  expect(await install('chromium')).toEqual({
    code: 1,
    lastLine: expect.stringMatching(/sudo apt-get install chromium.*CHROME_PATH/),
  });
});
