// One form for every library: a note, a record of anything, and rows of eleven required columns.

export const COLUMNS = [...'abcdefghijk'];

/**
 * @param {() => unknown} text
 * @param {() => unknown} number
 * @returns {Record<string, unknown>}
 */
const row = (text, number) =>
  Object.fromEntries(COLUMNS.map((key, index) => [key, index % 2 ? number() : text()]));

/** Loaded only when asked for, so that a process holds one library. */
export const libraries = {
  'Zod 4': async ({ zodResolver }) => zodResolver(zodForm((await import('zod')).z)),
  'Zod 3': async ({ zodResolver }) => zodResolver(zodForm((await import('zod3')).z)),
  Yup: async ({ yupResolver }) => {
    const { array, mixed, number, object, string } = await import('yup');
    const columns = row(
      () => string().required(),
      () => number().required(),
    );
    return yupResolver(object({ note: string(), more: mixed(), rows: array(object(columns)) }));
  },
  Valibot: async ({ schemaResolver }) => {
    const v = await import('valibot');
    const columns = row(() => v.pipe(v.string(), v.nonEmpty()), v.number);
    const more = v.optional(v.record(v.string(), v.unknown()));
    return schemaResolver(
      v.object({
        note: v.optional(v.string()),
        more,
        rows: v.optional(v.array(v.object(columns))),
      }),
    );
  },
  ArkType: async ({ schemaResolver }) => {
    const { type } = await import('arktype');
    const columns = row(
      () => 'string > 0',
      () => 'number',
    );
    return schemaResolver(
      type({
        'note?': 'string',
        'more?': { '[string]': 'unknown' },
        'rows?': type(columns).array(),
      }),
    );
  },
  Joi: async ({ schemaResolver }) => {
    const { default: Joi } = await import('joi');
    const columns = row(
      () => Joi.string().required(),
      () => Joi.number().required(),
    );
    return schemaResolver(
      Joi.object({
        note: Joi.string(),
        more: Joi.object(),
        rows: Joi.array().items(Joi.object(columns)),
      }),
    );
  },
  'No schema': async () => () => ({}),
};

/**
 * @param {typeof import('zod').z} z
 * @returns {unknown}
 */
function zodForm(z) {
  return z.object({
    note: z.string().optional(),
    more: z.record(z.string(), z.unknown()).optional(),
    rows: z.array(z.object(row(() => z.string().min(1), z.number))).optional(),
  });
}
