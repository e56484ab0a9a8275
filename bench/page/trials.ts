import { createElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { measure } from './meter';
import { type Contender, createWorkload, MESSAGE, middle, VALID, type Workload } from './workload';

/** Milliseconds, by the name of what was timed. */
export type Timings = Record<string, number>;

/** What the runner calls in the page. */
export interface Trials {
  fields(size: number, byZod: boolean): Promise<Timings>;
  rows(size: number): Promise<Timings>;
  widgets(size: number): Promise<Timings>;
  virtual(size: number): Promise<Timings>;
  /** Leaves a form mounted, for its memory to be measured. */
  hold(size: number, isVirtual?: boolean): Promise<void>;
}

/** The inputs that a virtual list has mounted. */
const IN_WINDOW = 60;

const setNativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const container = document.body.appendChild(document.createElement('div'));

function assert(condition: unknown, expected: string): void {
  if (!condition) throw new Error(`Expected ${expected}`);
}

function inputs(): HTMLInputElement[] {
  return [...container.querySelectorAll('input')];
}

/** The mean over as many repeats as fit in a short while: one keystroke is below the clock's step. */
async function repeat(action: (turn: number) => Promise<number>): Promise<number> {
  let total = 0;
  let turns = 0;
  // By the wall clock, since a contender may leave a timer that has to be waited for.
  const end = performance.now() + 150;
  while (turns < 4 || turns % 2 || (turns < 200 && performance.now() < end)) {
    total += await action(turns++);
  }
  return total / turns;
}

async function type(
  input: HTMLInputElement,
  text: string,
  isValid: boolean,
  unseen?: boolean,
): Promise<number> {
  // Setting the text is the browser's work, not a script's.
  if (unseen) input.value = text;
  else setNativeValue?.call(input, text);
  const event = new InputEvent('input', { bubbles: true });
  const time = await measure(() => input.dispatchEvent(event));
  assert(input.value === text, 'the text to stay');
  assert(
    input.nextSibling?.textContent === (isValid ? undefined : MESSAGE),
    `the verdict on "${text}"`,
  );
  return time;
}

async function mount(
  element: Parameters<Root['render']>[0],
  size: number,
): Promise<[Root, number]> {
  const root = createRoot(container);
  const time = await measure(() => root.render(element));
  assert(
    inputs().filter((input) => input.value === VALID).length === size,
    `${size} filled fields`,
  );
  return [root, time];
}

export function createTrials({
  Fields,
  Rows,
  Widgets = Fields,
  Window = Fields,
  isNative,
}: Contender): Trials {
  return {
    async fields(size, byZod) {
      let submitted: object | undefined;
      const workload = createWorkload(size, byZod, (values) => {
        submitted = values;
      });
      // Zod compiles a schema at its first use, which would be charged to the first keystroke.
      for (let turn = 0; turn < 30; turn++) workload.schema?.safeParse(workload.values);
      const [root, mounting] = await mount(createElement(Fields, workload), size);
      const input = inputs()[middle(workload.names)] as HTMLInputElement;
      await type(input, 'a', false);
      // Until the engine has settled on the shape of the values that this contender gives the schema.
      await repeat((turn) => type(input, `first ${turn}`, true));
      const keep = await repeat((turn) => type(input, `text ${turn}`, true));
      // React ignores an event for text that was assigned, which leaves a native listener's own cost.
      const own = isNative
        ? { own: await repeat((turn) => type(input, `own ${turn}`, true, true)) }
        : {};
      const flip = await repeat((turn) =>
        turn % 2 ? type(input, 'abc', true) : type(input, 'ab', false),
      );
      const button = container.querySelector('button');
      const submit = await measure(() => button?.form?.requestSubmit(button));
      assert(Object.keys(submitted ?? {}).length === size, `${size} submitted values`);
      assert(!container.querySelector('p'), 'no message after a valid submit');
      await measure(() => root.unmount());
      return { keep, ...own, flip, mount: mounting, submit };
    },

    async rows(size) {
      const workload = createWorkload(size, false, () => {});
      const [root] = await mount(createElement(Rows, workload), size);
      const click = (id: string): Promise<number> => {
        const button = document.getElementById(id);
        return measure(() => button?.click());
      };
      await type(inputs().at(-1) as HTMLInputElement, 'ab', false);
      await type(inputs().at(-1) as HTMLInputElement, 'last', true);
      const add = await click('add');
      assert(inputs()[size]?.value === VALID, 'a new row');
      const remove = await click('remove');
      assert(
        inputs().length === size && inputs()[size - 2]?.value === 'last',
        'the rows to move up',
      );
      await measure(() => root.unmount());
      return { add, remove };
    },

    async widgets(size) {
      const [root, mounting] = await mount(
        createElement(
          Widgets,
          createWorkload(size, false, () => {}),
        ),
        size,
      );
      const input = inputs()[size >> 1] as HTMLInputElement;
      await type(input, 'a', false);
      await repeat((turn) => type(input, `first ${turn}`, true));
      const keep = await repeat((turn) => type(input, `text ${turn}`, true));
      await measure(() => root.unmount());
      return { keep, mount: mounting };
    },

    async virtual(size) {
      let submitted: Workload['table'] | undefined;
      const workload = createWorkload(size, false, (values) => {
        submitted = values as Workload['table'];
      });
      const [root, mounting] = await mount(createElement(Window, workload), IN_WINDOW);
      const input = inputs()[30] as HTMLInputElement;
      await type(input, 'a', false);
      await repeat((turn) => type(input, `first ${turn}`, true));
      const keep = await repeat((turn) => type(input, `text ${turn}`, true));
      const submit = await measure(() => input.form?.requestSubmit());
      assert(submitted?.rows.length === size, `${size} submitted rows`);
      assert(submitted?.rows[10]?.text === input.value, 'the edit to be submitted');
      await measure(() => root.unmount());
      return { keep, mount: mounting, submit };
    },

    async hold(size, isVirtual) {
      const workload = createWorkload(size, false, () => {});
      await mount(
        createElement(isVirtual ? Window : Fields, workload),
        isVirtual ? IN_WINDOW : size,
      );
    },
  };
}
