import { flushSync } from 'react-dom';

declare const process: { env: { NODE_ENV?: string } };

/**
 * Runs work that may call `flushSync`. Inside an effect that does nothing, and the render follows
 * anyway. React warns of it in development, and has no way to be asked beforehand.
 */
export function quietly(work: () => void): void {
  const { error } = console;
  if (process.env.NODE_ENV !== 'production') {
    console.error = (...parts: unknown[]): void => {
      if (!/flushSync was called/.test(String(parts[0]))) error(...parts);
    };
  }
  try {
    work();
  } finally {
    if (process.env.NODE_ENV !== 'production') console.error = error;
  }
}

/** Has React render what is pending. */
export function flushRenders(): void {
  quietly(() => flushSync(() => {}));
}
