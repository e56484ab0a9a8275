import fc from 'fast-check';
import { parseSubmission } from 'rapid-form/server';
import { describe, expect, test } from 'vitest';
import { schemasAndValues } from './generated-schemas';
import { asJson, kitsWith } from './libraries';

const numRuns = Number(process.env.ADAPTER_RUNS ?? 100);

/** The entries that a form's controls would post for a value. */
function entriesOf(value, name) {
  if (value === false) return [];
  if (value === true) return [[name, 'on']];
  if (value === null) return [[name, '']];
  if (value instanceof File) return [[name, value]];
  if (value instanceof Date) return [[name, value.toJSON().slice(0, -1)]];
  if (typeof value !== 'object') return [[name, String(value)]];
  const isRepeated = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return Object.entries(value).flatMap(([key, member]) =>
    entriesOf(member, isRepeated ? name : name ? `${name}[${key}]` : key),
  );
}

function asForm(value) {
  const form = new FormData();
  for (const [name, entry] of entriesOf(value, '')) form.append(name, entry);
  return form;
}

/** Files have no members of their own for a comparison to see. */
function comparable(value) {
  if (value instanceof File) return `file ${value.name}`;
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(comparable);
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, comparable(one)]));
}

describe.each(kitsWith())('%s', (library, kit) => {
  test.each([
    ['posted as a form', asForm, { files: true }],
    ['sent as JSON', asJson, { isJson: true }],
  ])(
    "a value %s gets the library's own verdict and output",
    async (_how, send, medium) => {
      const seen = { passed: 0, failed: 0 };
      await fc.assert(
        fc.asyncProperty(schemasAndValues(kit, medium), async ({ schema: build, value }) => {
          const schema = build();
          const own = await schema['~standard'].validate(value);
          const answer = await parseSubmission(send(value), kit.resolver(schema));
          expect(answer.success, `${library}: ${JSON.stringify(answer.errors)}`).toBe(!own.issues);
          expect(answer.formError).toBeUndefined();
          if (answer.success) expect(comparable(answer.data)).toStrictEqual(comparable(own.value));
          seen[answer.success ? 'passed' : 'failed']++;
        }),
        { seed: 13, numRuns },
      );
      expect(seen.passed).toBeGreaterThan(numRuns / 2);
      expect(seen.failed).toBeGreaterThan(0);
    },
    600_000,
  );
});
