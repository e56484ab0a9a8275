// Usage: node scripts/install.mjs <folder>...
// Runs `npm ci` in each folder whose node_modules is missing or older than its lock file.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isInstalled(folder) {
  // npm writes this file last, so an interrupted install does not count.
  const receipt = join(folder, 'node_modules', '.package-lock.json');
  const lock = join(folder, 'package-lock.json');
  return existsSync(receipt) && statSync(receipt).mtimeMs >= statSync(lock).mtimeMs;
}

for (const folder of process.argv.slice(2)) {
  if (!existsSync(join(folder, 'package-lock.json'))) {
    console.error(`Cannot install in ${folder}: it has no package-lock.json.`);
    process.exit(1);
  }
  if (isInstalled(folder)) continue;
  console.log(`Installing dependencies in ${folder}`);
  // No dependency needs its install script, and our own `prepare` would build for nothing.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  if (!run(command, { cwd: folder })) process.exit(1);
}
