import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import type { Page } from 'playwright-core';
import { bundle } from './bundle';
import type { MountRequest } from './mount';
import { htmlDocument, type TestServer } from './server';

export interface OpenOptions {
  /** The scenario's props, as JSON. */
  props?: object;
  /** Wraps the scenario in StrictMode. */
  strict?: boolean;
  /** Server-rendered markup. The page then stays plain HTML until `hydrate(page)`. */
  html?: string;
}

const mountModule = fileURLToPath(new URL('./mount.tsx', import.meta.url));

/** Loads a page that shows one scenario of the fixture at an absolute path. */
export async function openScenario(
  page: Page,
  server: TestServer,
  fixture: string,
  scenario: string,
  { props, strict, html }: OpenOptions = {},
): Promise<void> {
  const { js, css } = await bundle(
    `import * as scenarios from ${JSON.stringify(fixture)};
     import { mount } from ${JSON.stringify(mountModule)};
     window.mountScenario = () =>
       mount(scenarios, JSON.parse(document.getElementById('request').text));`,
    'browser',
  );
  const request: MountRequest = { scenario, props, strict, hydrate: html !== undefined };
  const json = JSON.stringify(request).replaceAll('<', '\\u003c');
  const head = `<link rel="stylesheet" href="${server.serve(css, 'text/css')}">
    <script id="request" type="application/json">${json}</script>
    <script defer src="${server.serve(js, 'text/javascript')}"></script>`;
  await page.goto(server.serve(htmlDocument(`<div id="root">${html ?? ''}</div>`, head)));
  if (!request.hydrate) await hydrate(page);
}

/** Starts React on a page that was opened with `html`, and waits until its effects have run. */
export async function hydrate(page: Page): Promise<void> {
  await page.evaluate('mountScenario()');
}

/** Renders one scenario of the fixture at an absolute path to HTML, in Node. */
export async function renderScenario(
  fixture: string,
  scenario: string,
  props?: object,
): Promise<string> {
  const { js } = await bundle(
    `import * as scenarios from ${JSON.stringify(fixture)};
     import { createElement } from 'react';
     import { renderToString } from 'react-dom/server';
     export const render = (name, props) => renderToString(createElement(scenarios[name], props));`,
    'node',
  );
  const module = { exports: {} as { render(name: string, props?: object): string } };
  compileFunction(js, ['module', 'require'])(module, createRequire(import.meta.url));
  return module.exports.render(scenario, props);
}
