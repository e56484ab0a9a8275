import { createForm } from 'rapid-form/dom';

const FLAGS = {
  required: 'valueMissing',
  pattern: 'patternMismatch',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  type: 'typeMismatch',
};

function input(attributes, value) {
  const element = document.createElement('input');
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.value = value;
  return element;
}

/** The codes that the browser has against a text under these attributes. */
function byAttributes(type, rule, text) {
  const { value, validity } = input({ type, step: 'any', ...rule }, text);
  // What the input cannot hold is what a person would have been told is bad input.
  if (!value && text.trim()) return ['type'];
  return Object.keys(FLAGS).filter((code) => validity[FLAGS[code]]);
}

/** The code that shows for the same text under a rule, on each kind of control. */
async function byRule(type, rule, text) {
  const element = document.body.appendChild(document.createElement('form'));
  element.append(
    input({ name: 'typed', type, step: 'any' }, text),
    input({ name: 'text' }, text),
    input({ name: 'hidden', type: 'hidden' }, text),
  );
  const carried = { type, ...rule };
  const form = createForm({ validations: { typed: rule, text: carried, hidden: carried } });
  form.attach(element);
  await form.validate();
  const { errors } = form.getState();
  const names = element.elements.typed.value ? ['typed', 'text', 'hidden'] : ['text', 'hidden'];
  const codes = names.map((name) => [name, errors[name]?.code]);
  form.detach();
  element.remove();
  return codes;
}

async function disagreements(cases) {
  const found = [];
  for (const [type, rule, text] of cases) {
    // Firefox has no month or week input, and so no verdict.
    if (input({ type }, '').type !== type) continue;
    const browser = byAttributes(type, rule, text);
    for (const [control, ours] of await byRule(type, rule, text)) {
      if (ours ? !browser.includes(ours) : browser.length) {
        found.push({ type, rule, text, control, ours, browser });
      }
    }
  }
  return found;
}

/** Shows a form of this markup, with the focus on its first control. */
function show(html) {
  document.forms[0]?.remove();
  const element = document.body.appendChild(document.createElement('form'));
  element.innerHTML = html;
  element.elements[0].focus();
}

/** The rules that judge the form that is shown otherwise than their attributes do. */
async function disagreeingRules(rules) {
  const element = document.forms[0];
  const controls = [...element.elements];
  const found = [];
  for (const [name, limit] of rules) {
    const form = createForm({ validations: { a: { [name]: limit } } });
    form.attach(element);
    const ours = await form.validate();
    form.detach();
    for (const control of controls) control.setAttribute(name, limit);
    const browser = controls.every(({ willValidate, validity }) => !willValidate || validity.valid);
    for (const control of controls) control.removeAttribute(name);
    if (ours !== browser) found.push({ [name]: limit, ours });
  }
  return found;
}

export function Judge() {
  Object.assign(window, { disagreements, show, disagreeingRules });
  return null;
}
