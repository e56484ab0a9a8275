import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout's top folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a shell command with its output shown, the project's tools on PATH and telemetry off.
 * @param {string} command
 * @param {{ cwd?: string, env?: Record<string, string> }} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function run(command, { cwd = root, env } = {}) {
  const { status, signal } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: 'inherit',
    env: {
      ...process.env,
      PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
      ASTRO_TELEMETRY_DISABLED: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      DO_NOT_TRACK: '1',
      ...env,
    },
  });
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}
