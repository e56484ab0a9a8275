import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { serve } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { FORM, formData, JSON_TYPE, MULTIPART, part } from './requests';

const HOST = '127.0.0.1';
const resolver = zodResolver(
  z.object({
    age: z.number().min(18),
    address: z.object({ city: z.string() }),
    news: z.boolean(),
    cv: z
      .file()
      .transform((file) => file.size)
      .optional(),
  }),
);
const answers = [];

async function answer(input) {
  const limits = { textLength: 100_000, fileBytes: 100_000 };
  const submission = await parseSubmission(input, resolver, { limits });
  answers.push(submission);
  return submission;
}

function startExpress() {
  const app = express();
  app.all('/', async (req, res) => {
    const request = new Request(new URL(req.url, 'http://localhost'), {
      method: req.method,
      headers: req.headers,
      body: req.method === 'GET' ? null : req,
      duplex: 'half',
    });
    res.json(await answer(request));
  });
  app.post('/parsed', express.json(), express.urlencoded(), async (req, res) => {
    res.json(await answer(req.body));
  });
  app.post('/mistaken', async (req, res) => res.json(await answer(req)));
  return app.listen(0, HOST);
}

function startHono() {
  const app = new Hono();
  app.all('/', async (c) => c.json(await answer(c.req.raw)));
  app.post('/parsed', async (c) => {
    const isJson = c.req.header('content-type') === JSON_TYPE;
    return c.json(await answer(await (isJson ? c.req.json() : c.req.parseBody({ all: true }))));
  });
  app.post('/mistaken', async (c) => c.json(await answer(c.req)));
  return serve({ fetch: app.fetch, port: 0, hostname: HOST });
}

describe.each([
  ['Express', startExpress],
  ['Hono', startHono],
])('behind %s', (_name, start) => {
  let server = null;
  const url = (path) => `http://${HOST}:${server.address().port}${path}`;
  const send = async (path, body, type?) => {
    const headers = type ? { 'content-type': type } : {};
    return (await fetch(url(path), { method: 'POST', body, headers })).json();
  };
  const query = new URLSearchParams('age=30&address.city=Malmö');
  const data = { age: 30, address: { city: 'Malmö' }, news: false };

  /** Starts a request that its sender never finishes. */
  function begin(type, body) {
    const request = httpRequest(url('/'), { method: 'POST', headers: { 'content-type': type } });
    request.on('error', () => {});
    onTestFinished(() => request.destroy());
    request.write(body);
    return request;
  }

  beforeAll(async () => {
    server = start();
    await once(server, 'listening');
  });

  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  test.each(['/', '/parsed'])('a form and JSON posted to %s give the same data', async (path) => {
    expect(await send(path, query)).toEqual({ success: true, data });
    expect(await send(path, JSON.stringify(data), JSON_TYPE)).toEqual({ success: true, data });
  });

  test("a GET's query and an upload are read", async () => {
    expect((await (await fetch(url(`/?${query}`))).json()).data).toEqual(data);
    const body = formData([...query, ['cv', new File([new Uint8Array(90_000)], 'cv.pdf')]]);
    expect((await send('/', body)).data).toEqual({ ...data, cv: 90_000 });
  });

  test('invalid and unreadable bodies are answered with their causes', async () => {
    expect(await send('/', 'age=3', FORM)).toMatchObject({
      errors: { age: expect.stringContaining('18') },
      values: { age: '3' },
    });
    expect((await send('/', '{', JSON_TYPE)).formError).toMatch(/JSON body is malformed/);
    expect((await send('/', part('a'), MULTIPART)).formError).toMatch(
      /multipart body is malformed/,
    );
    expect((await send('/', '<a/>', 'text/xml')).formError).toMatch(/content type/);
  });

  test.each([
    [FORM, 'a=', 'textLength'],
    [JSON_TYPE, '{"a":"', 'textLength'],
    [MULTIPART, part('cv', '; filename="cv"'), 'fileBytes'],
  ])('an oversized %s is answered before it has ended', async (type, opening, limit) => {
    const [response] = await once(begin(type, opening + 'x'.repeat(300_000)), 'response');
    expect(JSON.parse(Buffer.concat(await response.toArray())).formError).toContain(limit);
  });

  test('a client that sends all of an oversized body gets the answer, and can go on', async () => {
    for (let turn = 0; turn < 3; turn++) {
      expect((await send('/', `a=${'x'.repeat(8_000_000)}`, FORM)).formError).toMatch(/textLength/);
      expect((await send('/', query)).data).toEqual(data);
    }
  });

  test('a client that hangs up halfway has submitted nothing', async () => {
    answers.length = 0;
    const request = begin(FORM, `${query}`);
    await once(server, 'request');
    request.destroy();
    await expect.poll(() => answers).toMatchObject([{ formError: 'The submission was cut off' }]);
  });

  test("the framework's own request object is refused, and none of it is sent back", async () => {
    expect(await send('/mistaken', query)).toEqual({
      success: false,
      errors: {},
      formError: 'The submission is not form data',
      values: {},
    });
  });
});
