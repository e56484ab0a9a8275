import { readJson } from './read-json';
import { readMultipart } from './read-multipart';
import { readObject } from './read-object';
import { readUrlEncoded } from './read-url-encoded';
import type { Received } from './received';
import { Unreadable } from './unreadable';

/** The most bytes that are read between two looks at the limits. */
const CHUNK = 65_536;

/** By shape, since a framework's Request may not be this realm's. */
export function isRequest(input: unknown): input is Request {
  const { method, headers } = (input ?? {}) as Partial<Request>;
  return typeof method === 'string' && typeof headers?.get === 'function';
}

async function* chunksOf(
  reader: ReadableStreamDefaultReader<Uint8Array> | undefined,
): AsyncGenerator<Uint8Array, undefined> {
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Unreadable('The submission was cut off');
    });
    if (done) return;
    for (let start = 0; start < value.length; start += CHUNK) {
      yield value.subarray(start, start + CHUNK);
    }
  }
}

/** Reads a request's body as it arrives, or the query of one that has no body by its method. */
export async function readRequest(request: Request, received: Received): Promise<void> {
  if (/^(GET|HEAD)$/.test(request.method)) {
    return readObject(new URL(request.url).searchParams, received);
  }
  const { headers, body } = request;
  if (request.bodyUsed || body?.locked) throw new Unreadable("The request's body was already read");
  if (!/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) {
    throw new Unreadable('The content encoding is not supported: send the body uncompressed');
  }
  const contentType = headers.get('content-type') ?? '';
  const type = contentType.split(';', 1).join().trim().toLowerCase();
  const reader = body?.getReader();
  const chunks = chunksOf(reader);
  try {
    if (type === 'application/x-www-form-urlencoded') await readUrlEncoded(chunks, received);
    else if (type === 'multipart/form-data') await readMultipart(chunks, contentType, received);
    else if (/^application\/(.+\+)?json$/.test(type)) await readJson(chunks, received);
    else throw new Unreadable('The content type is not form-encoded, multipart or JSON');
  } finally {
    // Not cancelled: a browser takes no answer until it has sent everything, so the app may want
    // to drain the rest.
    reader?.releaseLock();
  }
}
