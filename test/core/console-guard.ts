import { expect, onTestFinished, vi } from 'vitest';

let reports: unknown[][] | undefined;

/** Fails the running test if it leaves a `console.error` untaken, and tidies its mocks away. */
export function guardConsole(): void {
  if (reports) return;
  reports = [];
  vi.spyOn(console, 'error').mockImplementation((...report) => reports?.push(report));
  onTestFinished(() => {
    const untaken = takeReports();
    reports = undefined;
    vi.useRealTimers();
    vi.restoreAllMocks();
    expect(untaken, 'unexpected console.error').toBe('');
  });
}

/** What `console.error` has been told, as one text. */
export function takeReports(): string {
  return (reports?.splice(0) ?? []).map((report) => report.map(String).join(' ')).join('\n');
}
