/** What tells one record, or one row of it, from another. */
export function idOf(record: unknown): unknown {
  return (record as { id?: unknown } | null | undefined)?.id;
}
