/** What tells one record, or one row of it, from another. */
export function idOf(record: unknown): unknown {
  return (record as { id?: unknown } | null | undefined)?.id ?? undefined;
}

/** What tells a list's rows apart, in their order: the `id` of each, or else its content. */
export function identitiesIn(list: unknown): unknown[] {
  return Array.isArray(list) ? list.map((item) => idOf(item) ?? item) : [];
}
