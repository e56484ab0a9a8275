import { BodyBuffer, joinBytes } from './body-buffer';
import type { Received } from './received';

const AMPERSAND = 38;
const EQUALS = 61;
const PERCENT = 37;
const PLUS = 43;
const SPACE = 32;

function hexDigit(byte = 0): number {
  if (byte >= 48 && byte <= 57) return byte - 48;
  const lower = byte | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/** Reads `application/x-www-form-urlencoded` as `URLSearchParams` does, a chunk at a time. */
export async function readUrlEncoded(
  chunks: AsyncIterable<Uint8Array>,
  received: Received,
): Promise<void> {
  const buffer = new BodyBuffer();
  /** Set once the entry's `=` has been read. */
  let name: string | undefined;

  function gather(bytes: Uint8Array): void {
    if (name === undefined) {
      buffer.add(bytes);
      if (buffer.isLongerThan(received.limits.nameLength)) received.check('nameLength', Infinity);
    } else {
      buffer.addText(bytes);
      if (buffer.isLongerThan(received.textLeft)) received.check('textLength', Infinity);
    }
  }

  function endEntry(): void {
    const text = buffer.takeText();
    received.add(name ?? text, name === undefined ? '' : text);
    name = undefined;
  }

  /** Decodes in place, and gives back an escape that the next chunk may complete. */
  function decode(bytes: Uint8Array, isLast: boolean): Uint8Array {
    let length = 0;
    let index = 0;
    for (; index < bytes.length; index++) {
      let byte = bytes[index] as number;
      if (byte === AMPERSAND || (byte === EQUALS && name === undefined)) {
        gather(bytes.subarray(0, length));
        length = 0;
        if (byte === AMPERSAND) endEntry();
        else name = buffer.takeText();
        continue;
      }
      if (byte === PLUS) byte = SPACE;
      else if (byte === PERCENT) {
        if (!isLast && index + 2 >= bytes.length) break;
        const high = hexDigit(bytes[index + 1]);
        const low = hexDigit(bytes[index + 2]);
        if (high >= 0 && low >= 0) {
          byte = high * 16 + low;
          index += 2;
        }
      }
      bytes[length++] = byte;
    }
    gather(bytes.subarray(0, length));
    return bytes.subarray(index);
  }

  let rest: Uint8Array = new Uint8Array();
  let isOpen = false;
  for await (const chunk of chunks) {
    rest = decode(joinBytes(rest, chunk), false);
    isOpen = chunk.at(-1) !== AMPERSAND;
  }
  decode(rest, true);
  if (isOpen) endEntry();
}
