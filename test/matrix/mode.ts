import { inject } from 'vitest';

declare module 'vitest' {
  interface ProvidedContext {
    reactMode?: string;
  }
}

/** Which way React is running: `react19`, `react18`, `strict` or `compiler`. */
export const mode = inject('reactMode') ?? 'react19';

/** How many times React calls a component for one render. */
export const callsPerRender = mode === 'strict' ? 2 : 1;
