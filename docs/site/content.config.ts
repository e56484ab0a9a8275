import { defineCollection } from 'astro:content';
import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';

export const collections = {
  // The pages stay where a reader of the repository looks for them, not in src/content/docs.
  docs: defineCollection({
    loader: glob({ base: '.', pattern: ['*.{md,mdx}', 'examples/*.mdx'] }),
    schema: docsSchema(),
  }),
};
