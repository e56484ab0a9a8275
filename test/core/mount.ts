import { type Config, createForm } from 'rapid-form/dom';
import { onTestFinished } from 'vitest';
import { guardConsole } from './console-guard';
import { failures, posted } from './page';

/** Puts a form with this content on the page, until the test ends. */
export function place(html: string): HTMLFormElement {
  guardConsole();
  const form = document.createElement('form');
  form.innerHTML = html;
  document.body.append(form);
  onTestFinished(() => Element.prototype.remove.call(form));
  return form;
}

/** Attaches a form object to a form, and records what the page's own submit listener gets. */
export function mount(content: string | HTMLFormElement, config?: Config) {
  const form = typeof content === 'string' ? place(content) : content;
  const store = createForm(config);
  const sent: Record<string, unknown>[] = [];
  store.attach(form);
  onTestFinished(store.detach);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(posted(form, event.submitter));
  });
  return {
    form,
    store,
    sent,
    state: store.getState,
    shown: () => failures(store.getState().errors),
    values: () =>
      Object.fromEntries(
        Object.entries(store.getState().values).map(([name, { value }]) => [name, value]),
      ),
    add: (html: string) => form.insertAdjacentHTML('beforeend', html),
  };
}
