import playwright, { type Browser } from 'playwright-core';
import { browsers, findBrowser } from '../../../scripts/find-browser.mjs';

/** One content process that stays, since starting another for each test takes longer than most do. */
const firefoxUserPrefs = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
};

/** Starts the machine's browser, or fails with what to do about it. */
export async function launch(name: keyof typeof browsers): Promise<Browser> {
  const options = findBrowser(name);
  if (!options) throw new Error(`No ${name} found: run node scripts/install-browser.mjs ${name}`);
  try {
    return await playwright[name].launch({ ...options, firefoxUserPrefs });
  } catch (cause) {
    // Firefox 140, for one, lacks commands that Playwright sends; 153 has them.
    const advice = `update it, or set ${browsers[name].variable} to another`;
    throw new Error(`Playwright cannot drive ${options.executablePath}: ${advice}.`, { cause });
  }
}
