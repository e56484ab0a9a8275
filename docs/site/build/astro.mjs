// Usage: node docs/site/build/astro.mjs <argument>...
// Runs Astro in docs/ with its telemetry and update check off, in a way that every shell understands.
import { join } from 'node:path';
import { root, run } from '../../../scripts/run.mjs';

const command = ['node node_modules/astro/astro.js', ...process.argv.slice(2)].join(' ');
const env = { ASTRO_DISABLE_UPDATE_CHECK: 'true' };
if (!run(command, { cwd: join(root, 'docs'), env })) process.exit(1);
