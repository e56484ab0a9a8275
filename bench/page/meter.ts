// Counts the script time of an action and of every task that it leads to. The page imports this
// before React, whose scheduler takes hold of these globals as it loads.

const { setTimeout: setTimer, clearTimeout: clearTimer, requestAnimationFrame: onFrame } = window;
const Channel = MessageChannel;

const { port1, port2 } = new Channel();
const jobs: (() => void)[] = [];
/** The tasks that are scheduled and have not run. */
const scheduled = new Set<unknown>();
let started = 0;
let total = 0;

function start(): void {
  started = performance.now();
}

function stop(): void {
  total += performance.now() - started;
}

// The browser drains the microtasks between two listeners of one event, so the second listener
// runs when a job and all of its promise chains are done.
port1.addEventListener('message', () => {
  const job = jobs.shift();
  start();
  job?.();
});
port1.addEventListener('message', stop);
port1.start();

function runMetered(job: () => void, token: unknown = job): void {
  scheduled.add(token);
  jobs.push(() => scheduled.delete(token) && job());
  port2.postMessage(null);
}

Object.assign(window, {
  setTimeout(job: () => void, delay = 0): unknown {
    const id: unknown = setTimer(() => scheduled.has(id) && runMetered(job, id), delay);
    scheduled.add(id);
    return id;
  },
  clearTimeout(id: number): void {
    scheduled.delete(id);
    clearTimer(id);
  },
  requestAnimationFrame(job: (time: number) => void): number {
    scheduled.add(job);
    return onFrame((time) => runMetered(() => job(time), job));
  },
  MessageChannel: class {
    port1: { onmessage?: () => void } = {};
    port2 = { postMessage: (): void => runMetered(() => this.port1.onmessage?.()) };
  },
});

const idle = new Channel();

/** Milliseconds of script that `action` costs, until nothing that it scheduled is left. */
export async function measure(action: () => void): Promise<number> {
  total = 0;
  runMetered(action);
  do {
    await new Promise((resolve) => {
      idle.port1.onmessage = resolve;
      idle.port2.postMessage(null);
    });
  } while (scheduled.size);
  return total;
}
