import { onTestFinished, vi } from 'vitest';

/** Collects what `console.warn` is told until the test ends. What it returns waits for late ones. */
export function listen(): () => Promise<string[]> {
  const said: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => said.push(text));
  onTestFinished(() => spy.mockRestore());
  return async () => {
    await new Promise((resolve) => setTimeout(resolve));
    return said;
  };
}
