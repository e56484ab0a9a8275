// Knows when the page has nothing left to do, however slow the machine is, by counting the tasks
// that scripts have queued. It must load before React, whose scheduler keeps what it finds.

/** A longer timer is a deadline or a guard, and not work that is about to be done. */
const longestWait = 100;

const queued = new Set<unknown>();
const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
const turns = new MessageChannel();

Object.assign(window, {
  setTimeout(run: (...values: unknown[]) => void, delay = 0, ...values: unknown[]) {
    const id = setTimeout(() => {
      queued.delete(id);
      run(...values);
    }, delay);
    if (delay <= longestWait) queued.add(id);
    return id;
  },
  clearTimeout(id: number) {
    queued.delete(id);
    clearTimeout(id);
  },
  requestAnimationFrame(run: FrameRequestCallback) {
    const id = requestAnimationFrame((time) => {
      queued.delete(`frame ${id}`);
      run(time);
    });
    queued.add(`frame ${id}`);
    return id;
  },
  cancelAnimationFrame(id: number) {
    queued.delete(`frame ${id}`);
    cancelAnimationFrame(id);
  },
  MessageChannel: class extends MessageChannel {
    constructor() {
      super();
      const inFlight: (() => void)[] = [];
      for (const port of [this.port1, this.port2]) {
        port.addEventListener('message', () => inFlight.shift()?.());
        port.postMessage = (message) => {
          inFlight.push(expectTask());
          MessagePort.prototype.postMessage.call(port, message);
        };
      }
    }
  },
});

/** Keeps the page busy until the function returned is called. */
export function expectTask(): () => void {
  const token = {};
  queued.add(token);
  return () => queued.delete(token);
}

/** Resolves to true once nothing is queued, or to false if the page keeps finding work. */
export async function idle(): Promise<boolean> {
  for (let turn = 0; turn < 3000; turn++) {
    await new Promise((resolve) => {
      turns.port1.onmessage = resolve;
      if (queued.size) setTimeout(resolve);
      else turns.port2.postMessage(null);
    });
    if (!queued.size) return true;
  }
  return false;
}
