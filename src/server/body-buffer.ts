const CR = 13;
const LF = 10;

/**
 * Gathers a part of a body in one block outside the JavaScript heap. A list of chunks would cost
 * many times their bytes if a client sent them one byte at a time.
 */
export class BodyBuffer {
  private block = new Uint8Array(256);
  private length = 0;
  private afterCarriageReturn = false;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private counted?: { decoder: TextDecoder; bytes: number; characters: number };

  add(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.block.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds bytes of text. Its line breaks become LF here, which spares a copy of the string. */
  addText(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      if (byte !== LF || !this.afterCarriageReturn)
        this.block[this.length++] = byte === CR ? LF : byte;
      this.afterCarriageReturn = byte === CR;
    }
  }

  /** Whether the text so far has more characters than this. */
  isLongerThan(most: number): boolean {
    if (this.length <= most) return false;
    this.counted ??= { decoder: new TextDecoder(), bytes: 0, characters: 0 };
    const { counted } = this;
    while (counted.bytes < this.length) {
      const slice = this.block.subarray(
        counted.bytes,
        Math.min(counted.bytes + 65_536, this.length),
      );
      counted.characters += counted.decoder.decode(slice, { stream: true }).length;
      counted.bytes += slice.length;
    }
    return counted.characters > most;
  }

  /** Empties the buffer. The bytes are good until the next are added. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = this.block.subarray(0, this.length);
    this.length = 0;
    this.afterCarriageReturn = false;
    this.counted = undefined;
    return bytes;
  }

  takeText(): string {
    return this.decoder.decode(this.take());
  }

  private makeRoom(more: number): void {
    if (this.length + more <= this.block.length) return;
    const larger = new Uint8Array(Math.max(this.length + more, this.block.length * 2));
    larger.set(this.block);
    this.block = larger;
  }
}

/** A new array of what was left of one chunk, and the next. */
export function joinBytes(rest: Uint8Array, chunk: Uint8Array): Uint8Array {
  const joined = new Uint8Array(rest.length + chunk.length);
  joined.set(rest);
  joined.set(chunk, rest.length);
  return joined;
}
