export const FORM = 'application/x-www-form-urlencoded';
export const JSON_TYPE = 'application/json';
export const MULTIPART = 'multipart/form-data; boundary=edge';

export const bytesOf = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);

export function post(type, body, headers = {}) {
  return new Request('http://localhost/', {
    method: 'POST',
    headers: { ...(type && { 'content-type': type }), ...headers },
    body: typeof body === 'string' ? bytesOf(body) : body,
    duplex: 'half',
  });
}

/** A body that arrives in chunks of these sizes, in turn. */
export function inChunks(body, sizes) {
  const bytes = bytesOf(body);
  let start = 0;
  let turn = 0;
  return new ReadableStream({
    pull(controller) {
      if (start >= bytes.length) return controller.close();
      const end = start + sizes[turn++ % sizes.length];
      controller.enqueue(bytes.slice(start, end));
      start = end;
    },
  });
}

/** The start of a multipart part, up to its content. */
export const part = (name, more = '') =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;

export function formData(entries) {
  const form = new FormData();
  for (const [name, entry] of entries) form.append(name, entry);
  return form;
}
