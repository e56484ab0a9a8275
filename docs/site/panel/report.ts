import type { FormStore } from 'rapid-form';

/** What the panel knows of the page's example. */
export interface Report {
  store?: FormStore;
  /** The data of the last valid submit. */
  submitted?: unknown;
}

// The example and the panel are separate React roots, and a page has one of each.
let current: Report = {};
const listeners = new Set<() => void>();

export function getReport(): Report {
  return current;
}

export function report(news: Report): void {
  current = { ...current, ...news };
  for (const listener of listeners) listener();
}

export function subscribeToReport(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
