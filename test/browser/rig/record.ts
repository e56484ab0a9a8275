declare global {
  interface Window {
    records?: unknown[];
  }
}

/** For fixtures: notes a JSON value, which the test reads with `recorded(page)`. */
export function record(entry: unknown): void {
  window.records ??= [];
  window.records.push(entry);
}
