import type { Library } from '../shared/adapter';
import { reconvert } from '../shared/reconvert';
import type { ZodNode } from './zod-definition';
import { inspectZod } from './zod-inspect';
import { validateZod } from './zod-validate';

/** Zod copies every object and list that it checks, so its input can be kept between keystrokes. */
export const zod: Library<ZodNode> = { inspect: inspectZod, validate: validateZod, reconvert };
