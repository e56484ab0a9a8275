/** How much `parseSubmission` takes before it refuses a submission. */
export interface Limits {
  /** Entries in all, each item of a repeated name counted. 20,000 by default. */
  entries: number;
  /** Segments in one name: `a.b[0]` has three. 32 by default. */
  nameSegments: number;
  /** Characters in one name. 1,000 by default. */
  nameLength: number;
  /** Slots in all indexed lists together: `a[99]` alone takes 100. 100,000 by default. */
  arraySlots: number;
  /** Characters in all values together. 50,000,000 by default. */
  textLength?: number;
  /** Bytes in all files of a `Request` together. 100,000,000 by default. */
  fileBytes?: number;
}

export const DEFAULT_ENTRIES = 20_000;
export const DEFAULT_ARRAY_SLOTS = 100_000;

/** The form's error for a submission that is past a limit. */
export function limitMessage(limit: keyof Limits, most: number): string {
  return `This form is past the ${limit} limit of ${most}`;
}
