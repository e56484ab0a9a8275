import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { mode } from './mode';

configure({ reactStrictMode: mode === 'strict' });

// Testing Library does both when it is first imported, but these files share one import of it.
beforeAll(() => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
});
afterEach(cleanup);
// They share one document too.
afterAll(() => document.body.replaceChildren());
