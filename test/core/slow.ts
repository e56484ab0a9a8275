import { setTimeout as sleep } from 'node:timers/promises';

interface Call<Input> {
  input: Input;
  resolve(answer?: unknown): void;
  reject(error: unknown): void;
}

/** Lets observers, promises and the tasks that they queue run. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await sleep(1);
}

/** An async rule, resolver or handler that answers only when the test says so. */
export function slow<Input = string>() {
  const calls: Call<Input>[] = [];
  return {
    calls,
    inputs: () => calls.map((call) => call.input),
    run: (input: Input) =>
      new Promise<never>((resolve, reject) => {
        calls.push({ input, resolve: resolve as Call<Input>['resolve'], reject });
      }),
    /** Answers one call, by default the newest. */
    async answer(answer?: unknown, index = -1) {
      (calls.at(index) as Call<Input>).resolve(answer);
      await settle();
    },
    async fail(error: unknown, index = -1) {
      (calls.at(index) as Call<Input>).reject(error);
      await settle();
    },
  };
}
