// The app's policy as a Zod schema, which takes a record's own types.
import { z } from 'zod';
import { type Form, type Props, textOf } from '../case';
import { isAttribute, problemWith, titleOf } from '../policy';

const text = z.string().nullish();
const unseen = {
  id: z.number().optional(),
  meta: z.object({ at: z.date(), note: z.string().nullable(), ratio: z.number() }).optional(),
};
const rows = z.array(z.object({ id: z.number().optional(), title: text, role: text }));

export function schemaOf(form: Form, props: Props) {
  const shape = form.fields.map(({ name, kind }) => [
    name,
    kind === 'box' ? z.boolean().optional() : text,
  ]);
  return z
    .object({ ...unseen, ...Object.fromEntries(shape), ...(form.list !== 'absent' && { rows }) })
    .superRefine((data, context) => {
      function judge(
        field: Parameters<typeof problemWith>[0],
        value: unknown,
        path: PropertyKey[],
      ) {
        const message = problemWith(field, textOf(field, value), props);
        if (message) context.addIssue({ code: 'custom', message, path });
      }
      for (const field of form.fields) {
        if (!isAttribute(field)) judge(field, data[field.name], [field.name]);
      }
      for (const [index, { title }] of ((data.rows ?? []) as z.output<typeof rows>).entries()) {
        judge(titleOf(form), title, ['rows', index, 'title']);
      }
    });
}
