import fc from 'fast-check';
import { createForm } from 'rapid-form/dom';
import { parseSubmission } from 'rapid-form/server';
import { expect, test } from 'vitest';
import { kitsWith } from '../resolvers/libraries';

function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return Object.assign(made, properties);
}

const input = (name, type, value, checked?) => element('input', { name, type, value, checked });
const text = fc.oneof(fc.constantFrom('', ' ', 'true', 'false'), fc.string({ unit: 'grapheme' }));
const number = fc.constantFrom('', '0', ' 12 ', '1,5', '1.234,5', '−３', '7', '8', '9', '1,234');
const COLOURS = ['red', 'green', 'true'];
const colours = fc.subarray(COLOURS);

// Each field is a schema and the controls for it. Those that always post an entry come first.
const posting = fc.oneof(
  fc.tuple(text, fc.boolean()).map(([value, optional]) => ({
    schema: (kit) => (optional ? kit.optional(kit.string()) : kit.string()),
    controls: (name) => [input(name, 'text', value)],
  })),
  fc.array(text).map((lines) => ({
    schema: (kit) => kit.string(),
    controls: (name) => [element('textarea', { name, value: lines.join('\n') })],
  })),
  fc.tuple(number, fc.constantFrom('optional', 'nullable')).map(([value, wrapper]) => ({
    schema: (kit) => kit[wrapper](kit.number()),
    controls: (name) => [input(name, 'text', value)],
  })),
  fc.constantFrom('', '2026-03-04T09:30', '2026-10-25T02:30').map((value) => ({
    schema: (kit) => kit.optional(kit.date()),
    controls: (name) => [input(name, 'datetime-local', value)],
  })),
  fc.constantFrom('', 'yes', 'no').map((value) => ({
    schema: (kit) => kit.optional(kit.boolean()),
    controls: (name) => [element('select', { name }, element('option', { value }))],
  })),
  fc.boolean().map((ticked) => ({
    schema: (kit) => kit.boolean(),
    controls: (name) => [input(name, 'hidden', '0'), input(name, 'checkbox', 'agreed', ticked)],
  })),
  fc.array(text, { minLength: 1, maxLength: 3 }).map((values) => ({
    schema: (kit) => kit.array(kit.string()),
    controls: (name) => values.map((value) => input(name, 'text', value)),
  })),
);

const boxSchemas = fc.constantFrom(
  (kit) => kit.boolean(),
  (kit) => kit.withDefault(kit.boolean(), true),
  (kit) => kit.string(),
  (kit) => kit.array(kit.string()),
);
const mayPostNothing = fc.oneof(
  fc
    .tuple(boxSchemas, fc.constantFrom('on', 'true', 'gift'), fc.boolean())
    .map(([schema, value, ticked]) => ({
      schema,
      controls: (name) => [input(name, 'checkbox', value, ticked)],
    })),
  fc.tuple(colours, fc.constantFrom('', '[]')).map(([chosen, suffix]) => ({
    schema: (kit) => kit.array(kit.string()),
    controls: (name) =>
      COLOURS.map((value) => input(name + suffix, 'checkbox', value, chosen.includes(value))),
  })),
  colours.map((chosen) => ({
    schema: (kit) => kit.array(kit.string()),
    controls: (name) => {
      const select = element('select', { name, multiple: true });
      for (const value of COLOURS) {
        select.append(element('option', { value, selected: chosen.includes(value) }));
      }
      return [select];
    },
  })),
  fc.constantFrom('', '1', '2').map((chosen) => ({
    schema: (kit) => kit.optional(kit.number()),
    controls: (name) => ['1', '2'].map((value) => input(name, 'radio', value, value === chosen)),
  })),
  text.map((value) => ({
    schema: (kit) => kit.optional(kit.string()),
    controls: (name) => [element('input', { name, value, disabled: true })],
  })),
  fc.constant({
    schema: (kit) => kit.optional(kit.file()),
    controls: (name) => [element('input', { name, type: 'file' })],
  }),
);

function group(members, brackets) {
  const memberName = (name, index) => (brackets ? `${name}[m${index}]` : `${name}.m${index}`);
  return {
    shape: (kit) => Object.fromEntries(members.map((one, i) => [`m${i}`, one.schema(kit)])),
    schema(kit) {
      return kit.object(this.shape(kit));
    },
    controls: (name) =>
      members.flatMap((one, index) => one.controls(name ? memberName(name, index) : `m${index}`)),
  };
}

const { members } = fc.letrec((tie) => ({
  members: fc.array(tie('member'), { minLength: 1, maxLength: 4 }),
  member: fc.oneof({ maxDepth: 2 }, fc.oneof(posting, mayPostNothing), tie('group'), tie('rows')),
  group: fc.tuple(tie('members'), fc.boolean()).map(([all, brackets]) => group(all, brackets)),
  // A row that posts nothing does not exist for a server, so each has a field that always posts.
  rows: fc
    .tuple(posting, tie('members'), fc.nat(3), fc.boolean())
    .map(([first, rest, length, brackets]) => {
      const row = group([first, ...rest], false);
      const rowName = (name, index) => (brackets ? `${name}[${index}]` : `${name}.${index}`);
      return {
        schema: (kit) => kit.array(row.schema(kit)),
        controls: (name) =>
          Array.from({ length }, (_, index) => row.controls(rowName(name, index))).flat(),
      };
    }),
}));

/** jsdom's FormData keeps a control's own line breaks, where a browser's request has CRLF. */
function posted(form, submitter) {
  const body = new FormData();
  for (const [name, entry] of new FormData(form, submitter)) {
    body.append(name, typeof entry === 'string' ? entry.replaceAll('\n', '\r\n') : entry);
  }
  return body;
}

test.each(kitsWith())(
  "with %s, a random form's data and errors are the same in the browser and on the server",
  async (_library, kit) => {
    const seen = { passed: 0, failed: 0 };
    await fc.assert(
      fc.asyncProperty(members, fc.nat(1), async (fields, pressed) => {
        const root = group(fields, false);
        const schema = kit.object({ ...root.shape(kit), intent: kit.filled() });
        const resolver = kit.resolver(schema, { timeZone: 'Europe/Paris' });
        const buttons = ['save', 'send'].map((value) =>
          element('button', { name: 'intent', value }),
        );
        const form = element('form', {}, ...root.controls(''), ...buttons);
        document.body.replaceChildren(form);
        const server = await parseSubmission(posted(form, buttons[pressed]), resolver);

        const store = createForm();
        const browser = await new Promise((resolve) => {
          store.configure({
            resolver,
            onSubmit: (data) => resolve({ data }),
            onInvalid: (errors) => resolve({ errors }),
          });
          store.attach(form);
          buttons[pressed].click();
        });
        store.detach();

        seen[server.success ? 'passed' : 'failed']++;
        expect(browser.data).toStrictEqual(server.data);
        const failing = Object.values(browser.errors ?? {}).filter(({ isInvalid }) => isInvalid);
        expect(Object.fromEntries(failing.map(({ name, message }) => [name, message]))).toEqual(
          server.errors ?? {},
        );
      }),
      { seed: 4, numRuns: 100 },
    );
    expect(seen.passed).toBeGreaterThan(50);
    expect(seen.failed).toBeGreaterThan(0);
  },
  60_000,
);
