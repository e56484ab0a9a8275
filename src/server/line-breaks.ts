const SLICE = 65_536;

/** A browser posts each line break as CRLF, though the control's own value has LF. */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  // One `replace` keeps a piece for every line, which for short lines is many times the text.
  const slices: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + SLICE;
    if (text[end] === '\n') end++;
    slices.push(text.slice(start, end).split('\r\n').join('\n').split('\r').join('\n'));
  }
  return slices.join('');
}
