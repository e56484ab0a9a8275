/** One call of the app's code: a rule or the resolver. It is pending, has answered, or threw. */
export interface Run {
  /** Makes the call. It may ask for the run's signal. */
  ask(run: this): unknown;
  /** Takes in its answer, which is `undefined` if it threw. May throw in its turn. */
  take(answer: unknown, run: this): void;
  /** Told of an answer that came later than the call, unless the run has been dropped. */
  onLate(run: this): void;
  isStarted?: boolean;
  isPending?: boolean;
  isAsync?: boolean;
  isDropped?: boolean;
  threw?: boolean;
  timer?: ReturnType<typeof setTimeout>;
  controller?: AbortController;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Made only on demand, since most code never asks. */
export function signalOf(run: Run): AbortSignal {
  run.controller ??= new AbortController();
  if (run.isDropped) run.controller.abort();
  return run.controller.signal;
}

function crash(run: Run, error: unknown): void {
  if (run.isDropped) return;
  run.threw = true;
  console.error(error);
  run.take(undefined, run);
}

/** Starts a run, after `wait` milliseconds if any are given. With none, it cuts a wait short. */
export function startRun(run: Run, wait?: number): void {
  if (run.isStarted || (wait && run.isPending)) return;
  if (run.isPending) clearTimeout(run.timer);
  run.isPending = !!wait;
  if (wait) {
    run.timer = setTimeout(() => {
      startRun(run);
      if (!run.isPending) run.onLate(run);
    }, wait);
    return;
  }
  run.isStarted = true;
  try {
    const answer = run.ask(run);
    if (!isThenable(answer)) {
      run.take(answer, run);
      return;
    }
    run.isPending = run.isAsync = true;
    Promise.resolve(answer)
      .then((late) => run.take(late, run))
      .catch((error) => crash(run, error))
      .then(() => {
        run.isPending = false;
        if (!run.isDropped) run.onLate(run);
      });
  } catch (error) {
    crash(run, error);
  }
}

/** Gives up a run, since a newer one wins, and aborts it if it is under way. */
export function dropRun(run: Run | undefined): void {
  if (!run) return;
  run.isDropped = true;
  if (!run.isPending) return;
  clearTimeout(run.timer);
  run.controller?.abort();
}
