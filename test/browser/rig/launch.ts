import playwright, { type Browser } from 'playwright-core';
import { browsers, findBrowser } from '../../../scripts/find-browser.mjs';

/** Starts the machine's browser, or fails with what to do about it. */
export async function launch(name: keyof typeof browsers): Promise<Browser> {
  const options = findBrowser(name);
  if (!options) throw new Error(`No ${name} found: run node scripts/install-browser.mjs ${name}`);
  try {
    return await playwright[name].launch(options);
  } catch (cause) {
    // Firefox 140, for one, lacks commands that Playwright sends; 153 has them.
    const advice = `update it, or set ${browsers[name].variable} to another`;
    throw new Error(`Playwright cannot drive ${options.executablePath}: ${advice}.`, { cause });
  }
}
