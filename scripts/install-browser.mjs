// Usage: node scripts/install-browser.mjs chromium|firefox
// Installs the browser unless the machine has it, or stops with one line saying how to.
import { browsers, findBrowser, findOnPath } from './find-browser.mjs';
import { run } from './run.mjs';

const canUseApt = process.getuid?.() === 0 && findOnPath('apt-get') !== undefined;

/**
 * @param {keyof typeof browsers} name
 * @returns {boolean}
 */
function installFromPlaywright(name) {
  // Playwright tries five times, and by default waits 30 s each time on a closed network.
  const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000' };
  if (!run(`playwright-core install --no-shell ${name}`, { env })) return false;
  if (canUseApt) run(`playwright-core install-deps ${name}`);
  return true;
}

/**
 * @param {keyof typeof browsers} name
 * @returns {void}
 */
function installFromDebian(name) {
  const { debianPackage } = browsers[name];
  console.log(`Playwright's download failed; installing Debian's ${debianPackage}.`);
  // One unreachable source fails the update, yet the others may well hold the package.
  run('apt-get update -qq');
  // Without a font, text has no size and a page cannot be clicked as a person would.
  const packages = `${debianPackage} fonts-liberation`;
  run(`apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 ${packages}`, {
    env: { DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/**
 * @param {keyof typeof browsers} name
 * @returns {void}
 */
function ensureBrowser(name) {
  if (!Object.hasOwn(browsers, name)) throw new Error('Name a browser: chromium or firefox.');
  if (findBrowser(name)) return;
  if (!installFromPlaywright(name) && canUseApt) installFromDebian(name);
  if (findBrowser(name)) return;
  const { variable, debianPackage } = browsers[name];
  throw new Error(
    `No ${name} found: install it (on Debian, sudo apt-get install ${debianPackage}) or set ${variable} to its path.`,
  );
}

try {
  ensureBrowser(process.argv[2]);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
