import { BodyBuffer } from './body-buffer';
import { readTree } from './read-object';
import type { Received } from './received';
import { Unreadable } from './unreadable';

/** Characters for each entry's keys, punctuation and indentation. */
const SYNTAX_PER_ENTRY = 100;
/** An escape takes up to six characters for one, but the whole source has to fit in memory. */
const MOST_FOR_ESCAPES = 5_000_000;

/**
 * Follows JSON just closely enough to see that it is past a limit, before `JSON.parse` would build
 * it. It never counts too much; the exact count is of what was parsed.
 */
function createGauge(received: Received): (bytes: Uint8Array) => void {
  let depth = 0;
  let commas = 0;
  let text = 0;
  let textBeforeString = 0;
  let inString = false;
  let isEscaped = false;
  return (bytes) => {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      const character = String.fromCharCode(byte);
      if (isEscaped) {
        isEscaped = false;
        if (character === 'u') text -= 4;
      } else if (character === '"') {
        inString = !inString;
        if (inString) textBeforeString = text;
      } else if (inString) {
        isEscaped = character === '\\';
        // UTF-8 continues a character with bytes of the form 10xxxxxx.
        if (byte >> 6 !== 2) text++;
      } else if (character === ':') {
        received.check('nameLength', text - textBeforeString);
        text = textBeforeString;
      } else if (character === ',') received.check('entries', ++commas);
      // The innermost list of single values adds no segment to a name.
      else if (character === '{' || character === '[') received.check('nameSegments', depth++);
      else if (character === '}' || character === ']') depth--;
    }
    // The string in hand may yet turn out to be a key.
    received.check('textLength', text - received.limits.nameLength);
  };
}

/** Reads a JSON object. */
export async function readJson(
  chunks: AsyncIterable<Uint8Array>,
  received: Received,
): Promise<void> {
  const { textLength, nameLength, entries } = received.limits;
  const escapes = Math.min(textLength * 5, MOST_FOR_ESCAPES);
  const longest = textLength + escapes + nameLength + entries * SYNTAX_PER_ENTRY;
  const buffer = new BodyBuffer();
  const gauge = createGauge(received);
  for await (const chunk of chunks) {
    gauge(chunk);
    buffer.add(chunk);
    if (buffer.isLongerThan(longest)) received.check('textLength', Infinity);
  }
  const parsed = parse(buffer.takeText());
  if (!parsed || typeof parsed !== 'object' || Array.isArray(parsed)) {
    throw new Unreadable('The JSON body is not an object');
  }
  readTree(parsed, received);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json.startsWith('\uFEFF') ? json.slice(1) : json);
  } catch {
    throw new Unreadable('The JSON body is malformed');
  }
}
