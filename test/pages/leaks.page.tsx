import { useField, useFieldList, useRapidForm } from 'rapid-form';
import { createForm } from 'rapid-form/dom';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const HOUR = 3_600_000;

/** What a page might hold on to for good: requests that never end, and form objects. */
let kept = [];
let forms = [];
let signals = [];

const { setTimeout: start, clearTimeout: stop } = window;
window.timers = new Set();
window.setTimeout = (run, delay) => {
  const id = start(() => {
    window.timers.delete(id);
    run();
  }, delay);
  window.timers.add(id);
  return id;
};
window.clearTimeout = (id) => {
  window.timers.delete(id);
  stop(id);
};

function neverAnswer(signal) {
  if (signal) signals.push(signal);
  return new Promise((resolve) => kept.push(resolve));
}

const configs = {
  idle: {},
  'debounced rule': { validations: { title: { debounce: HOUR, validation: () => true } } },
  'debounced resolver': { debounce: HOUR, resolver: () => ({}) },
  'async rule': { validations: { title: { validation: ({ signal }) => neverAnswer(signal) } } },
  'async resolver': { resolver: (_, { signal }) => neverAnswer(signal) },
  'submit handler': { onSubmit: () => neverAnswer() },
};

function Editor({ config }) {
  const { refValidation, store, errors } = useRapidForm({ defaultValues: { tags: ['a'] } });
  const { value } = useField('title', store);
  const { rows } = useFieldList('tags', store);
  kept.push(store);
  return (
    <form ref={(form) => refValidation(form, config)}>
      <input name="title" required />
      <output>{value}</output>
      <p data-error-for="title">{errors.title?.message}</p>
      {rows.map(({ key, name }) => (
        <input key={key} name={name} />
      ))}
      <input name="done" type="checkbox" />
      <button type="submit">Send</button>
    </form>
  );
}

/** Raises an error, fixes it, and submits where that leaves something waiting. */
function work(form, submits) {
  forms.push(new WeakRef(form));
  const input = form.querySelector('input');
  for (const text of [' ', 'a']) {
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
  if (submits) form.querySelector('button').click();
}

const container = document.body.appendChild(document.createElement('div'));
const root = createRoot(container);
const render = (element) => flushSync(() => root.render(element));

window.churn = async (kind, times) => {
  for (let turn = 0; turn < times; turn++) {
    render(<Editor config={configs[kind]} />);
    work(container.firstChild, kind === 'submit handler' || (/async/.test(kind) && turn % 2));
    render(null);
    await null;
  }
  // React remembers its last few renders and the last event's target.
  for (const key of [1, 2, 3]) {
    render(<input key={key} />);
    container.firstChild.click();
  }
  render(null);
};

window.churnWithoutReact = (times, detaches) => {
  for (let turn = 0; turn < times; turn++) {
    container.insertAdjacentHTML('afterend', '<form><input name="title" required></form>');
    const form = container.nextSibling;
    const store = createForm(configs['async rule']);
    kept.push(store);
    store.attach(form);
    work(form);
    if (detaches) store.detach();
    form.remove();
  }
};

window.survivors = () => ({
  made: forms.length,
  forms: forms.filter((form) => form.deref()).length,
  checks: signals.filter((signal) => !signal.aborted).length,
});

window.forget = () => {
  for (const store of kept) store.detach?.();
  [kept, forms, signals] = [[], [], []];
};
