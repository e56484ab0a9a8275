import type { Feature } from '../kernel/contract/form';

/** The little of `writes` that lite needs: text that comes back waits for a field that other text reveals. */
export const liteWrites: Feature = ({ fields, values }) => {
  const waiting = new Map<string, unknown>();
  const forget = (): void => waiting.clear();

  function deliver(): void {
    for (const [key, content] of waiting) {
      const field = fields.byKey.get(key);
      if (!field?.source) continue;
      waiting.delete(key);
      values.write(field, content, 'restore');
    }
  }

  return {
    hooks: {
      put(given) {
        for (const [key, content] of given) waiting.set(key, content);
        deliver();
      },
      settled: deliver,
      gesture: forget,
      reset: forget,
    },
  };
};
