import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** A form that the browser posted. */
export interface Post {
  path: string;
  /** The content type, without its parameters. */
  encoding: string;
  formData: FormData;
}

export interface TestServer {
  url: string;
  /** Every POST so far, to any path. Each is answered with a page headed "Received". */
  posts: Post[];
  /** Serves `body` at a path of its own, as HTML unless `type` says otherwise. Returns its URL. */
  serve(body: string, type?: string): string;
  close(): Promise<void>;
}

/** A whole HTML document around `body`. */
export function htmlDocument(body: string, head = ''): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test page</title>
<meta name="viewport" content="width=device-width, initial-scale=1">${head}</head><body>${body}</body></html>`;
}

async function readPost(request: IncomingMessage): Promise<Post> {
  const type = request.headers['content-type'] ?? '';
  const body = new Response(await buffer(request), { headers: { 'content-type': type } });
  return { path: request.url ?? '', encoding: type.split(';')[0], formData: await body.formData() };
}

/** Starts an HTTP server on a free port of 127.0.0.1. */
export async function startServer(): Promise<TestServer> {
  const posts: Post[] = [];
  const files = new Map([['/favicon.ico', { body: '', type: 'image/x-icon' }]]);
  const received = { body: htmlDocument('<h1>Received</h1>'), type: 'text/html' };

  const server = createServer(async (request, response) => {
    const isPost = request.method === 'POST';
    if (isPost) posts.push(await readPost(request));
    const file = isPost ? received : files.get(request.url?.split('?')[0] ?? '');
    if (!file) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': `${file.type}; charset=utf-8` }).end(file.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    posts,
    serve(body, type = 'text/html') {
      const path = `/served/${files.size}`;
      files.set(path, { body, type });
      return url + path;
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
