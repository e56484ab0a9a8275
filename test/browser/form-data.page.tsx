import { createForm } from 'rapid-form/dom';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { z } from 'zod';

customElements.define(
  'x-field',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    connectedCallback() {
      this.internals.setFormValue(this.getAttribute('value'));
    }
  },
);

function leaves(value, name?) {
  if (Array.isArray(value)) return value.flatMap((item) => leaves(item, name));
  if (!value || typeof value !== 'object') return [[name, value]];
  return Object.keys(value).flatMap((key) => leaves(value[key], name ? `${name}.${key}` : key));
}

/** A blank stands for a control that posts nothing, and so counts on neither side. */
const listed = (entries) =>
  entries.flatMap(([name, text]) => (text ? `${name}=${text}` : [])).sort();

/** Submits the form `#f` of some markup, and lists what the handler got and what a POST would. */
async function submitMarkup(html, hasSchema) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = html;
  const element = root.querySelector('#f');
  const lists = z.record(z.string(), z.array(z.string()).or(z.record(z.string(), z.string())));
  let data = null;
  const form = createForm({
    resolver: hasSchema ? zodResolver(lists) : undefined,
    onSubmit: (given) => {
      data = given;
    },
  });
  form.attach(element);
  for (const late of root.querySelectorAll('[data-toggle]')) late.toggleAttribute('disabled');

  const submitter = [...root.querySelectorAll('[data-submits]')].find(
    (button) => button.form === element && !button.matches(':disabled'),
  );
  const posted = [...new FormData(element, submitter)].map(([name, text]) => [
    name,
    text.name ?? text,
  ]);
  const boxes = [...element.elements].filter(({ type }) => type === 'checkbox');
  element.requestSubmit(submitter);
  await new Promise((resolve) => setTimeout(resolve));
  const { errors } = form.getState();
  form.detach();
  root.remove();
  if (!data) return { given: errors, posted: listed(posted) };

  // With no schema, a lone checkbox says only whether it is ticked.
  const given = leaves(data).map(([name, text]) => {
    if (hasSchema || !/^(true|false)$/.test(text)) return [name, text];
    return [name, text === 'true' && boxes.find((box) => box.name === name).value];
  });
  return { given: listed(given), posted: listed(posted) };
}

export function Submitter() {
  window.submitMarkup = submitMarkup;
  return null;
}
