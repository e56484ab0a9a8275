import { once } from 'node:events';
import { serve } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { parseSubmission } from 'rapid-form/server';
import { onTestFinished } from 'vitest';
import { expect, test } from '../browser/rig';

const HOST = '127.0.0.1';
const PAGE = `<!doctype html>
  <form method="post" enctype="multipart/form-data">
    <textarea name='say "hi"'></textarea><input type="file" name="cv"><input type="file" name="none">
    <button>Send</button>
  </form>`;

async function answer(request) {
  const submission = await parseSubmission(request, () => ({}), { limits: { fileBytes: 1000 } });
  await request.body.pipeTo(new WritableStream());
  return JSON.stringify(submission);
}

function startExpress() {
  const app = express();
  app.get('/', (_req, res) => res.send(PAGE));
  app.get('/favicon.ico', (_req, res) => res.sendStatus(204));
  app.post('/', async (req, res) => {
    const init = { method: req.method, headers: req.headers, body: req, duplex: 'half' };
    res.type('text').send(await answer(new Request('http://localhost', init)));
  });
  return app.listen(0, HOST);
}

function startHono() {
  const app = new Hono();
  app.get('/', (c) => c.html(PAGE));
  app.get('/favicon.ico', (c) => c.body(null, 204));
  app.post('/', async (c) => c.text(await answer(c.req.raw)));
  return serve({ fetch: app.fetch, port: 0, hostname: HOST });
}

for (const [name, start] of Object.entries({ Express: startExpress, Hono: startHono })) {
  test(`${name} reads a browser's upload, and tells it of one that is too large`, async ({
    page,
  }) => {
    const server = start();
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
    });
    await once(server, 'listening');

    async function upload(size) {
      await page.goto(`http://${HOST}:${server.address().port}/`);
      await page.locator('textarea').fill('Hej\ndå');
      await page.locator('[name=cv]').evaluate((input, bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'my "cv" ü.pdf'));
        input.files = transfer.files;
      }, size);
      await page.getByText('Send').click();
      return JSON.parse(await page.locator('pre').textContent());
    }

    const typed = { 'say "hi"': 'Hej\ndå' };
    expect((await upload(1000)).data).toEqual({ ...typed, cv: 'my "cv" ü.pdf', none: '' });
    expect(await upload(30_000_000)).toMatchObject({
      formError: 'This form is past the fileBytes limit of 1000',
      values: typed,
    });
  });
}
