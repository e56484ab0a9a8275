import { zodResolver } from 'rapid-form/resolvers/zod';
import { z } from 'zod';

export const resolver = zodResolver(
  z.object({ tags: z.array(z.string()), jobs: z.array(z.object({ title: z.string() })) }),
);
