import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { createProgram, errorsIn } from './compile.mjs';

const repeat = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');
const fields = (count) =>
  repeat(
    count,
    (i) => `f${i}: ${['z.string()', 'z.number().optional()', 'z.array(z.string())'][i % 3]},`,
  );

/** Each declares `schema`. `field` and `list` are names in it. */
const forms = {
  '200 fields': {
    schema: `const schema = z.object({ ${fields(200)} });`,
    field: 'f198',
    list: 'f2',
  },
  '200 fields in lists three deep': {
    schema: `const schema = z.object({ ${repeat(
      5,
      (i) => `a${i}: z.array(z.object({ own${i}: z.string(), ${fields(12)}
        b: z.array(z.object({ own${i}: z.string(), ${fields(12)}
          c: z.array(z.object({ own${i}: z.string(), ${fields(13)} })) })) })),`,
    )} });`,
    field: 'a4.0.b[1].c.2.f12',
    list: 'a0.0.b',
  },
  'a schema that holds itself': {
    schema: `const schema = z.object({ ${fields(10)} json: z.json(),
      get left() { return schema.optional(); },
      get right() { return schema.optional(); },
      get children() { return z.array(schema); } });`,
    field: 'children.0.left.right.children[3].f0',
    list: 'children',
  },
  'twelve models that all hold each other': {
    schema: `${repeat(
      12,
      (i) => `interface M${i} { ${repeat(10, (f) => `f${f}: string;`)}
        ${repeat(4, (r) => `r${r}: M${(i + r * 3 + 1) % 12}${r % 2 ? '[]' : ' | null'};`)} }`,
    )}
      declare const schema: z.ZodType<M0, M0>;`,
    field: 'r0.r1.0.r2.r3.1.f0',
    list: 'r1',
  },
};

const useEverything = ({ schema, field, list }) => `
  import { useField, useFieldList, useRapidForm } from 'rapid-form';
  import { zodResolver } from 'rapid-form/resolvers/zod';
  import { z } from 'zod';
  ${schema}
  declare const saved: z.output<typeof schema>;
  const form = useRapidForm({
    resolver: zodResolver(schema),
    defaultValues: saved,
    validations: { '${field}': (value, values) => (value === values['${field}'] ? null : 'No') },
    onSubmit: (data) => data,
  });
  form.errors['${field}']?.message.trim();
  form.values['${field}']?.value.trim();
  form.setValue('${field}', '');
  form.setErrors({ '${field}': 'No' });
  form.reset({ '${field}': '' });
  form.validate(['${field}', '${list}']);
  useField('${field}', form.store).value.trim();
  useFieldList('${list}', form.store).append();
  // @ts-expect-error: the names are still checked
  form.focus('misspelt');
`;

// The compiler gives up at 5,000,000 in one statement.
const BUDGET = 500_000;

test.each(Object.entries(forms))(
  'a form with %s does not stall the compiler',
  (_, form) => {
    const file = join(root, 'test/types/form.ts');
    const program = createProgram(new Map([[file, useEverything(form)]]));
    expect(errorsIn(program, file)).toEqual([]);
    expect(program.getInstantiationCount()).toBeLessThan(BUDGET);
  },
  300_000,
);
