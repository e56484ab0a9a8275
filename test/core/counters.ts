import { vi } from 'vitest';

/** How many times `work` reads an input's value, and how many times it lists a form's controls. */
export function countReads(work: () => void): { values: number; scans: number } {
  const values = vi.spyOn(HTMLInputElement.prototype, 'value', 'get');
  const scans = vi.spyOn(HTMLFormElement.prototype, 'elements', 'get');
  work();
  const counts = { values: values.mock.calls.length, scans: scans.mock.calls.length };
  values.mockRestore();
  scans.mockRestore();
  return counts;
}

/** Starts to count listeners and observers: how many were added, and how many are still there. */
export function countListeners(): () => { added: number; left: number } {
  const spies = (method: 'addEventListener' | 'removeEventListener') => [
    vi.spyOn(window, method),
    vi.spyOn(EventTarget.prototype, method),
  ];
  const starts = [...spies('addEventListener'), vi.spyOn(MutationObserver.prototype, 'observe')];
  const stops = [
    ...spies('removeEventListener'),
    vi.spyOn(MutationObserver.prototype, 'disconnect'),
  ];
  const total = (list: typeof starts) => list.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  return () => ({ added: total(starts), left: total(starts) - total(stops) });
}
