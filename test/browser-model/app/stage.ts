// The page's side of the test: mounts one app after another, and reports once all is quiet.
import { createElement, Fragment, StrictMode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import type { Form, Outcome, Props } from '../case';
import type { Report } from '../journal';
import { App } from './app';
import { Backend, outage } from './backend';
import { idle } from './idle';
import { readShown, readSpots } from './screen';

let backend: Backend;
let root: Root | undefined;
let presses = [0, 0];

function complain(...parts: unknown[]) {
  if (!parts.includes(outage)) backend.entries.push({ type: 'error', message: parts.join(' ') });
}

function notePress() {
  presses = [presses[1], performance.now()];
}

console.error = complain;
window.addEventListener('error', ({ error, message }) => complain('uncaught', error ?? message));
window.addEventListener('unhandledrejection', ({ reason }) => complain(`unhandled ${reason}`));
window.addEventListener('click', ({ detail }) => detail && notePress(), true);
window.addEventListener('keydown', ({ key }) => key === 'Enter' && notePress(), true);

const commands = {
  async start(form: Form, props: Props) {
    if (root) {
      root.unmount();
      // React holds every later action back while one is pending, in any root.
      for (const { reply } of backend.requests) reply('ok');
      await idle();
    }
    backend = new Backend(form, props);
    const container = document.createElement('div');
    document.body.replaceChildren(container);
    root = createRoot(container);
    const app = createElement(App, { backend });
    root.render(createElement(form.strictMode ? StrictMode : Fragment, null, app));
  },
  look() {},
  prepare(next: Partial<Pick<Backend, 'nextAnswer' | 'nextState'>>) {
    Object.assign(backend, next);
  },
  setProps: (change: Partial<Props>) => backend.setProps(change),
  setValue: (name: string, value: unknown) => backend.app.setValue(name, value),
  reset: () => backend.app.reset(),
  strayResult: () => backend.app.setResult({ success: true }),
  answer: (index: number, outcome: Outcome) => backend.answer(index, outcome),
  check(from: number, count: number, how: 'pass' | 'fail') {
    for (const check of backend.checks.splice(from, count)) check[how]();
  },
};

export type Commands = typeof commands;

export async function run(name: keyof Commands, values: unknown[]): Promise<string> {
  await (commands[name] as (...values: unknown[]) => unknown)(...values);
  if (!(await idle())) complain('the page never comes to rest');
  const report: Report = {
    entries: backend.entries.splice(0),
    shown: readShown(),
    spots: readSpots(),
    focused: (document.activeElement as HTMLElement | null)?.dataset.spot,
    waitingChecks: backend.checks.length,
    waitingAttempts: backend.requests.map(({ attempt }) => attempt),
    pressGap: presses[1] - presses[0],
  };
  return JSON.stringify(report);
}
