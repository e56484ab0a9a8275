import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import playwright from 'playwright-core';

/** For each browser: the variable that names it, its commands and its Debian package. */
export const browsers = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    debianPackage: 'chromium',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    debianPackage: 'firefox-esr',
  },
};

/**
 * @param {string} path
 * @returns {boolean}
 */
function isFile(path) {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/**
 * @param {string} command
 * @returns {string | undefined} The command's full path.
 */
export function findOnPath(command) {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(isFile);
}

/**
 * Looks in the browser's variable, then on PATH, then among Playwright's downloads.
 * @param {keyof typeof browsers} name
 * @returns {import('playwright-core').LaunchOptions | undefined} How to launch what was found.
 */
export function findBrowser(name) {
  const { variable, commands } = browsers[name];
  const given = process.env[variable];
  if (given && !isFile(given)) {
    throw new Error(`${variable} is ${given}, which is not a file: correct it or unset it.`);
  }
  const installed = given || commands.map(findOnPath).find(Boolean);
  if (installed) {
    // A stock Firefox lacks Playwright's patches; this channel drives it over WebDriver BiDi.
    return { executablePath: installed, channel: name === 'firefox' ? 'moz-firefox' : undefined };
  }
  const downloaded = playwright[name].executablePath();
  return isFile(downloaded) ? { executablePath: downloaded } : undefined;
}
