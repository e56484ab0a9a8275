import { schemaResolver } from 'rapid-form/resolvers/standard';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { CHOICES, isOptional } from './random-records';

const chained = {
  nullable: (schema) => schema.nullable(),
  optional: (schema) => schema.optional(),
};

/** How each library spells the nodes of ./random-records.ts. */
export const libraries = {
  Zod: {
    ...chained,
    adapter: zodResolver,
    string: z.string(),
    number: z.number(),
    boolean: z.boolean(),
    date: z.date(),
    choice: z.enum(CHOICES),
    object: z.object,
    array: z.array,
  },
  Yup: {
    ...chained,
    adapter: yupResolver,
    string: yup.string().defined(),
    number: yup.number().defined(),
    boolean: yup.boolean().defined(),
    date: yup.date().defined(),
    choice: yup.string().oneOf(CHOICES).defined(),
    object: (members) => yup.object(members),
    array: (item) => yup.array(item).defined(),
  },
  Valibot: {
    nullable: v.nullable,
    optional: v.optional,
    adapter: schemaResolver,
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    date: v.date(),
    choice: v.picklist(CHOICES),
    object: v.object,
    array: v.array,
  },
};

export function schemaOf(library, node) {
  let schema = node.kind === 'choices' ? library.array(library.choice) : library[node.kind];
  if (node.row) schema = library.array(schemaOf(library, node.row));
  if (node.members) {
    const members = Object.entries(node.members).map(([key, one]) => [key, schemaOf(library, one)]);
    schema = library.object(Object.fromEntries(members));
  }
  if (node.nullable) schema = library.nullable(schema);
  return isOptional(node) ? library.optional(schema) : schema;
}
