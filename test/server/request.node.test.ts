import { zodResolver } from 'rapid-form/resolvers/zod';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { bytesOf, FORM, formData, inChunks, JSON_TYPE, MULTIPART, part, post } from './requests';

const passAll = () => ({});
const resolver = zodResolver(
  z.object({ name: z.string(), age: z.number(), tags: z.array(z.string()), news: z.boolean() }),
);
const query = 'name=Zo%C3%AB+B&age=30&tags=a&tags=b';
const data = { name: 'Zoë B', age: 30, tags: ['a', 'b'], news: false };

test.each([
  ['a form-encoded body', () => post(`${FORM}; charset=UTF-8`, query)],
  ['a multipart body', () => post(undefined, formData(new URLSearchParams(query)))],
  ['JSON', () => post(JSON_TYPE, JSON.stringify(data))],
  ['JSON with a byte order mark', () => post(JSON_TYPE, `\uFEFF${JSON.stringify(data)}`)],
  ['a kind of JSON', () => post('Application/Merge-Patch+JSON', JSON.stringify(data))],
  ["a GET's query", () => new Request(`http://localhost/search?${query}#top`)],
])('%s gives typed data', async (_kind, request) => {
  expect(await parseSubmission(request(), resolver)).toStrictEqual({ success: true, data });
});

test("a POST's query is no part of its form", async () => {
  const request = new Request('http://localhost/?a=1', post(FORM, 'b=2'));
  expect((await parseSubmission(request, passAll)).data).toEqual({ b: '2' });
});

test('a form with nothing to post is an empty one', async () => {
  for (const request of [post(FORM, null), post(FORM, ''), post(MULTIPART, '--edge--\r\n')]) {
    expect(await parseSubmission(request, passAll)).toEqual({ success: true, data: {} });
  }
});

test('each upload keeps its name, type and bytes, and an empty file input is absent', async () => {
  const body = [
    `${part('docs', '; filename="a %22b%22; ü.csv"\r\nContent-Type: text/csv')}1\r\n--edg\r\n`,
    `${part('docs', '; filename="b.txt"')}two`,
    part('photo', '; filename=""\r\nContent-Type: application/octet-stream'),
    '--edge--',
  ].join('\r\n');
  const schema = z.object({ docs: z.array(z.file()), photo: z.file().optional() });
  const answer = await parseSubmission(post(MULTIPART, inChunks(body, [3])), zodResolver(schema));
  expect(Object.keys(answer.data)).toEqual(['docs']);
  const described = answer.data.docs.map(async (file) => [file.name, file.type, await file.text()]);
  expect(await Promise.all(described)).toEqual([
    ['a "b"; ü.csv', 'text/csv', '1\r\n--edg\r\n'],
    ['b.txt', 'text/plain', 'two'],
  ]);
});

test('multipart as other clients write it is read too', async () => {
  const body =
    'A preamble\r\n--a b \r\ncontent-disposition:form-data;NAME=a\r\n\r\n1\r\n--a b--\r\nEnd';
  const request = post('multipart/form-data; charset=utf-8; boundary="a b"', body);
  expect((await parseSubmission(request, passAll)).data).toEqual({ a: '1' });
});

test.each([
  [/content type is not/, () => post('text/plain', 'a=1')],
  [/content type is not/, () => post(undefined, 'a=1')],
  [/content encoding/, () => post(FORM, 'a=1', { 'content-encoding': 'gzip' })],
  [/JSON body is malformed/, () => post(JSON_TYPE, '{"a":')],
  [/JSON body is malformed/, () => post(JSON_TYPE, '')],
  [/JSON body is not an object/, () => post(JSON_TYPE, '[{}]')],
  [/JSON body is not an object/, () => post(JSON_TYPE, 'null')],
  [/multipart.*no usable boundary/, () => post('multipart/form-data', `${part('a')}1\r\n--edge--`)],
  [/multipart.*closing boundary/, () => post(MULTIPART, `${part('a')}1`)],
  [/multipart.*closing boundary/, () => post(MULTIPART, `${part('a')}1\r\n--edge`)],
  [/multipart.*no name/, () => post(MULTIPART, '--edge\r\n\r\n1\r\n--edge--')],
  [/multipart.*line of its own/, () => post(MULTIPART, `--edgex${part('a').slice(6)}\r\n--edge--`)],
  [
    /multipart.*transfer encoding/,
    () => post(MULTIPART, `${part('a', '\r\nContent-Transfer-Encoding: base64')}MQ==\r\n--edge--`),
  ],
  [/cut off/, () => post(FORM, new ReadableStream({ pull: (stream) => stream.error('reset') }))],
  [
    /already read/,
    async () => {
      const request = post(FORM, 'a=1');
      await request.text();
      return request;
    },
  ],
])('an unreadable request fails with %s, and the resolver does not run', async (cause, request) => {
  const spy = vi.fn();
  expect(await parseSubmission(await request(), spy)).toMatchObject({
    success: false,
    formError: expect.stringMatching(cause),
  });
  expect(spy).not.toHaveBeenCalled();
});

describe('the limits', () => {
  const limits = { entries: 50, textLength: 5000, fileBytes: 5000 };

  test.each([
    [FORM, 'a=', 'x', 'textLength'],
    [FORM, 'a=', '%E8%AA%9E', 'textLength'],
    [FORM, 'a=', '%80', 'textLength'],
    [FORM, '', 'a=1&', 'entries'],
    [FORM, '', '&', 'entries'],
    [FORM, '', 'a', 'nameLength'],
    [MULTIPART, part('a'), 'x\r\n', 'textLength'],
    [MULTIPART, part('a', '; filename="a"'), 'x', 'fileBytes'],
    [MULTIPART, '', `${part('a', '; filename="a"')}${'x'.repeat(500)}\r\n`, 'fileBytes'],
    [MULTIPART, '', `${part('a')}1\r\n`, 'entries'],
    [MULTIPART, '--edge\r\n', 'x', 'nameLength'],
    [MULTIPART, '', 'x', 'start with its boundary'],
    [JSON_TYPE, '{"a":"', 'x', 'textLength'],
    [JSON_TYPE, '{"a":', ' ', 'textLength'],
    [JSON_TYPE, '{"a":', '1', 'textLength'],
    [JSON_TYPE, '{"a":[', '{},', 'entries'],
    [JSON_TYPE, '{"a":', '[', 'nameSegments'],
    [JSON_TYPE, '', '{"a":', 'nameSegments'],
  ])('stop an endless body (%#) of %s', async (type, start, repeated, cause) => {
    const chunk = bytesOf(repeated.repeat(Math.ceil(1000 / repeated.length)));
    let sent = 0;
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(bytesOf(start)),
      pull(stream) {
        sent += chunk.length;
        stream.enqueue(chunk);
      },
    });
    const { formError } = await parseSubmission(post(type, body), passAll, { limits });
    expect(formError).toContain(cause);
    expect(sent).toBeLessThan(60_000);
  });

  const encodings = {
    'form-encoded': (fields) => post(undefined, new URLSearchParams(fields)),
    multipart: (fields) => post(undefined, formData(fields)),
    JSON: (fields) => post(JSON_TYPE, JSON.stringify(Object.fromEntries(fields), null, 2)),
    'escaped JSON': (fields) =>
      post(JSON_TYPE, JSON.stringify(Object.fromEntries(fields)).replaceAll('語', '\\u8a9e')),
  };
  describe.each(Object.entries(encodings))('on a %s body', (_kind, encode) => {
    test.each([
      ['entries', 50, (count) => [...Array(count).keys()].map((index) => [`f${index}`, ''])],
      ['nameLength', 1000, (count) => [['語'.repeat(count), '']]],
      ['nameSegments', 32, (count) => [[`a${'.a'.repeat(count - 1)}`, '']]],
      [
        'textLength',
        5000,
        (count) => Object.entries({ a: '😀\n"', b: '語'.repeat(count - 4), c: '' }),
      ],
    ])('take %s of exactly %d', async (limit, most, fieldsOf) => {
      const answerTo = (count) => parseSubmission(encode(fieldsOf(count)), passAll, { limits });
      expect((await answerTo(most)).formError).toBeUndefined();
      expect((await answerTo(most + 1)).formError).toBe(
        `This form is past the ${limit} limit of ${most}`,
      );
    });
  });

  test("count an upload's bytes apart from the text, and keep what came before it", async () => {
    const upload = (size) =>
      parseSubmission(
        post(undefined, formData(Object.entries({ a: 'x', b: new File(['x'.repeat(size)], 'b') }))),
        passAll,
        { limits: { textLength: 2, fileBytes: 5000 } },
      );
    expect((await upload(5000)).success).toBe(true);
    expect(await upload(5001)).toMatchObject({
      formError: 'This form is past the fileBytes limit of 5000',
      values: { a: 'x' },
    });
  });
});
