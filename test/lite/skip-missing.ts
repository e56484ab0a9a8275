import { beforeEach } from 'vitest';

beforeEach(({ skip }) => {
  globalThis.skipForLite = (name) => skip(`the lite entry has no ${name}`);
});
