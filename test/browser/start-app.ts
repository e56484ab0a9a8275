import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Page } from 'playwright-core';
import { vi } from 'vitest';

export interface App {
  url: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Serves an example's production build, by running Node with `args` in its folder. `env` may say otherwise. */
export async function startApp(
  folder: string,
  args: string[],
  env?: Record<string, string>,
): Promise<App> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, args, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {
      ...process.env,
      HOST: '127.0.0.1',
      PORT: String(port),
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      ...env,
    },
  });
  const exited = once(server, 'exit');

  async function stop(): Promise<void> {
    // Asked politely, a server would wait for its open connections. A development server has to be,
    // or its own child would live on.
    server.kill(env?.NODE_ENV === 'development' ? 'SIGTERM' : 'SIGKILL');
    await exited;
  }

  try {
    await vi.waitFor(() => server.exitCode !== null || fetch(url), {
      timeout: 90_000,
      interval: 200,
    });
    if (server.exitCode === null) return { url, stop };
    throw new Error(`The app in ${folder} did not start. \`npm test -- apps\` builds it first.`);
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Holds back the page's POSTs until the function returned is called, so that pending lasts. */
export async function holdPosts(page: Page): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route('**', async (route) => {
    if (route.request().method() === 'POST') await released;
    await route.continue();
  });
  return release;
}
