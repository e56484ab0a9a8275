import { BodyBuffer, joinBytes } from './body-buffer';
import type { Received } from './received';
import { Unreadable } from './unreadable';

/** Bytes for a part's headers beside its name, and for what precedes the first part. */
const HEADER_BYTES = 16_384;

function malformed(cause: string): never {
  throw new Unreadable(`The multipart body is malformed: ${cause}`);
}

function parametersOf(header: string): Map<string, string> {
  const found = header.matchAll(/;\s*([\w*-]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))/g);
  return new Map(
    [...found].map(([, key = '', quoted, bare = '']) => [key.toLowerCase(), quoted ?? bare]),
  );
}

/** What a part's headers say. A part with a file name, even an empty one, is a file. */
function describePart(headers: string): { name: string; filename?: string; type: string } {
  const header = (key: string): string | undefined =>
    new RegExp(`\r\n${key}:([^\r\n]*)`, 'i').exec(headers)?.[1]?.trim();
  if (/base64|quoted/i.test(header('content-transfer-encoding') ?? '')) {
    malformed('a part has a transfer encoding');
  }
  const parameters = parametersOf(header('content-disposition') ?? '');
  // These three are all that a browser escapes.
  const read = (key: string): string | undefined =>
    parameters.get(key)?.replace(/%(0A|0D|22)/gi, decodeURIComponent);
  return {
    name: read('name') ?? malformed('a part has no name'),
    filename: read('filename') ?? read('filename*')?.replace(/^.*'/, ''),
    type: header('content-type') ?? 'text/plain',
  };
}

/** Takes linear time, since a mark's first byte comes at most twice in it. */
function indexOfMark(bytes: Uint8Array, mark: Uint8Array): number {
  for (let start = 0; start + mark.length <= bytes.length; start++) {
    let matched = 0;
    while (matched < mark.length && bytes[start + matched] === mark[matched]) matched++;
    if (matched === mark.length) return start;
  }
  return -1;
}

/** Reads `multipart/form-data`, a chunk at a time. */
export async function readMultipart(
  chunks: AsyncIterator<Uint8Array, undefined>,
  contentType: string,
  received: Received,
): Promise<void> {
  const boundary = parametersOf(contentType).get('boundary');
  if (!boundary || boundary.length > 256) malformed('its content type has no usable boundary');
  const encoder = new TextEncoder();
  const delimiter = encoder.encode(`\r\n--${boundary}`);
  const blankLine = encoder.encode('\r\n\r\n');
  const buffer = new BodyBuffer();
  // With a line break before it, the first delimiter is like the others.
  let unread: Uint8Array = encoder.encode('\r\n');

  async function readMore(): Promise<void> {
    const { value } = await chunks.next();
    unread = joinBytes(unread, value ?? malformed('it ends before its closing boundary'));
  }

  /** Hands on all that comes before a mark, and steps over the mark. */
  async function readUntil(mark: Uint8Array, take: (bytes: Uint8Array) => void): Promise<void> {
    for (;;) {
      const at = indexOfMark(unread, mark);
      const end = at < 0 ? Math.max(0, unread.length - mark.length + 1) : at;
      take(unread.subarray(0, end));
      unread = unread.subarray(at < 0 ? end : end + mark.length);
      if (at >= 0) return;
      await readMore();
    }
  }

  let skipped = 0;
  await readUntil(delimiter, ({ length }) => {
    skipped += length;
    if (skipped > HEADER_BYTES) malformed('it does not start with its boundary');
  });
  while (!received.refusal) {
    while (unread.length < 2) await readMore();
    if (String.fromCharCode(...unread.subarray(0, 2)) === '--') return;

    await readUntil(blankLine, (bytes) => {
      buffer.add(bytes);
      if (buffer.isLongerThan(HEADER_BYTES + received.limits.nameLength)) {
        received.check('nameLength', Infinity);
      }
    });
    const headers = buffer.takeText();
    if (!/^[ \t]*(\r\n|$)/.test(headers)) malformed('a boundary is not on a line of its own');
    const { name, filename, type } = describePart(headers);
    received.check('nameLength', name.length);

    await readUntil(delimiter, (bytes) => {
      if (filename === undefined) {
        buffer.addText(bytes);
        if (buffer.isLongerThan(received.textLeft)) received.check('textLength', Infinity);
      } else {
        received.spend('fileBytes', bytes.length);
        buffer.add(bytes);
      }
    });
    // A piece of a string keeps the whole alive, so padded headers would all stay in memory.
    received.spend('textLength', Math.max(0, headers.length - name.length - 512));
    received.add(
      name,
      filename === undefined ? buffer.takeText() : new File([buffer.take()], filename, { type }),
    );
  }
}
