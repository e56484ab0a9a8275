// Usage: node scripts/build-apps.mjs <folder>...
// Builds the package, then installs each app, gives it that build and makes its production build.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

/**
 * npm's copy of the package dates from the app's install, when there may have been no build at all.
 * @param {string} folder
 * @returns {void}
 */
function refreshPackage(folder) {
  const copy = join(root, folder, 'node_modules', 'rapid-form');
  rmSync(copy, { recursive: true, force: true });
  for (const path of ['package.json', 'dist']) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
}

const folders = process.argv.slice(2);
if (!run(`node scripts/install.mjs . ${folders.join(' ')}`) || !run('tsup --silent')) {
  process.exit(1);
}
folders.forEach(refreshPackage);
for (const folder of folders) {
  if (!run('npm run build', { cwd: join(root, folder) })) process.exit(1);
}
