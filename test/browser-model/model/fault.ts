const titles = {
  invalid: 'Invalid data reached the app',
  text: 'Text was lost, or is not what it should be',
  shown: 'What was submitted is not what was shown',
  record: 'A value that nobody touched was not submitted as it came',
  attempt: 'A submit went wrong',
  error: 'The page reported an error',
};

/** A broken promise, as opposed to a mistake in the test. */
export class Fault extends Error {
  constructor(kind: keyof typeof titles, detail: string) {
    super(`${titles[kind]}: ${detail}.`);
  }
}

export const quote = (value: unknown) => JSON.stringify(value) ?? 'nothing';

/** Whether the contract demands a change, or only allows it. */
export type Duty = 'must' | 'may';
