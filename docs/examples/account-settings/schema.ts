import { z } from 'zod';

export const accountSchema = z.object({
  id: z.string(),
  name: z.string().trim().min(1, 'Enter your name'),
  // The address of the saved picture, or a new one to upload.
  avatar: z
    .union([z.string(), z.file()])
    .nullable()
    .refine(
      (file) => !(file instanceof File) || file.type.startsWith('image/'),
      'Choose an image',
    ),
  birthday: z.date().nullable(),
  skills: z.array(z.string()).max(4, 'Keep to four skills'),
  language: z.enum(['English', 'Deutsch', 'Français']),
  timeZone: z.string().min(1, 'Choose a time zone'),
  digest: z.boolean(),
});

export type Account = z.output<typeof accountSchema>;
