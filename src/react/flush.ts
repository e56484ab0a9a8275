import { flushSync } from 'react-dom';

declare const process: { env: { NODE_ENV?: string } };

function doNothing(): void {}

/** Has React render what is pending. Inside an effect it cannot, and the render follows anyway. */
export function flushRenders(): void {
  const { error } = console;
  // React warns of that in development, and has no way to be asked beforehand.
  if (process.env.NODE_ENV !== 'production') {
    console.error = (...parts: unknown[]): void => {
      if (!/flushSync was called/.test(String(parts[0]))) error(...parts);
    };
  }
  try {
    flushSync(doNothing);
  } finally {
    if (process.env.NODE_ENV !== 'production') console.error = error;
  }
}
