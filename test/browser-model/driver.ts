// The mouse, the keyboard and the line to the page, over the DevTools protocol. Playwright's own
// actions wait for frames, which would be most of a run's time.
import { fileURLToPath } from 'node:url';
import type { CDPSession, Page } from 'playwright-core';
import { bundle } from '../browser/rig/bundle';
import { htmlDocument, type TestServer } from '../browser/rig/server';
import type { Commands } from './app/stage';
import type { Report } from './journal';

const load = (file: string) =>
  `require(${JSON.stringify(fileURLToPath(new URL(file, import.meta.url)))})`;

/** The order matters: see idle.ts. */
const entry = `window.idle = ${load('./app/idle.ts')}.idle; window.run = ${load('./app/stage.ts')}.run;`;

export class Driver {
  private constructor(private session: CDPSession) {}

  static async open(page: Page, server: TestServer): Promise<Driver> {
    const { js } = await bundle(entry, 'browser');
    const script = `<script defer src="${server.serve(js, 'text/javascript')}"></script>`;
    await page.goto(server.serve(htmlDocument('', script)));
    return new Driver(await page.context().newCDPSession(page));
  }

  /** Runs a command in the page, and waits until the page is at rest. */
  async run<Name extends keyof Commands>(
    name: Name,
    ...values: Parameters<Commands[Name]>
  ): Promise<Report> {
    const { result, exceptionDetails } = await this.session.send('Runtime.evaluate', {
      expression: `run('${name}', ${JSON.stringify(values)})`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(`${name} threw ${result.description}`);
    return JSON.parse(result.value);
  }

  /** `clickCount` is 2 for the second click of a double click. */
  async click(spot: { x: number; y: number }, clickCount = 1) {
    const send = (type: 'mousePressed' | 'mouseReleased') =>
      this.session.send('Input.dispatchMouseEvent', { type, ...spot, button: 'left', clickCount });
    await Promise.all([send('mousePressed'), send('mouseReleased')]);
  }

  /** `commands` are the editor's, such as `selectAll`, whose keys differ between systems. */
  async keyDown(key: string, more: { commands?: string[]; autoRepeat?: boolean } = {}) {
    const code =
      { Enter: 13, Backspace: 8 }[key] ?? (key.length > 1 ? 0 : key.toUpperCase().charCodeAt(0));
    const text = key === 'Enter' ? '\r' : key.length > 1 ? undefined : key;
    const event = { key, text, windowsVirtualKeyCode: code, ...more };
    await this.session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event });
  }

  async keyUp(key: string) {
    await this.session.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }

  async press(key: string, commands?: string[]) {
    await Promise.all([this.keyDown(key, { commands }), this.keyUp(key)]);
  }
}
