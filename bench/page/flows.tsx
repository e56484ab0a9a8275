// One form of many fields, with a draft and autosave or with neither.
import { type FormStore, useAutosave, useDraft, useField, useRapidForm } from 'rapid-form';
import { memo, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { check, row, VALID } from './workload';

const Row = memo(
  ({ name, store }: { name: string; store: FormStore }): ReactElement =>
    row({ name, defaultValue: VALID }, useField(name, store).error),
);

function Flows({ store }: { store: FormStore }): ReactElement {
  const { isRestored } = useDraft({ key: 'bench' }, store);
  const { status } = useAutosave({}, store);
  return <output>{isRestored ? 'restored' : status}</output>;
}

function Fields({ names, hasFlows }: { names: string[]; hasFlows: boolean }): ReactElement {
  const { refValidation, store } = useRapidForm({
    validations: Object.fromEntries(names.map((name) => [name, check])),
    showErrors: 'touched',
    onSubmit() {},
  });
  return (
    <form ref={refValidation}>
      {names.map((name) => (
        <Row key={name} name={name} store={store} />
      ))}
      {hasFlows && <Flows store={store} />}
    </form>
  );
}

const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Milliseconds for a keystroke with its microtasks, as the mean of a burst. With the flows it also
 * gives those for one write of the draft with one save, which come once for many keystrokes.
 */
export async function trial(
  size: number,
  hasFlows: boolean,
  keystrokes: number,
): Promise<{ keystroke: number; flush: number }> {
  localStorage.clear();
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  flushSync(() => root.render(<Fields names={names} hasFlows={hasFlows} />));
  await nextTask();
  const input = container.querySelectorAll('input')[size >> 1] as HTMLInputElement;

  let total = 0;
  for (let turn = 0; turn < keystrokes; turn++) {
    // Setting the text is the browser's work, not a script's.
    setText?.call(input, `${VALID}${turn % 10}`);
    const event = new InputEvent('input', { bubbles: true });
    const start = performance.now();
    input.dispatchEvent(event);
    await undefined;
    total += performance.now() - start;
  }
  const status = container.querySelector('output')?.textContent;
  if (hasFlows && status !== 'waiting') throw new Error(`Expected a save to be due, not ${status}`);

  const start = performance.now();
  window.dispatchEvent(new Event('pagehide'));
  const flush = performance.now() - start;
  await nextTask();
  if (hasFlows && container.querySelector('output')?.textContent !== 'saved')
    throw new Error('Expected a save');
  root.unmount();
  container.remove();
  return { keystroke: total / keystrokes, flush };
}
