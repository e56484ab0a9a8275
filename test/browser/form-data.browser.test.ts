// The handler's data against the browser's own FormData. FORM_RUNS=2000 is a long run.
import fc from 'fast-check';
import { expect, test } from './rig';

const runs = { seed: 13, numRuns: Number(process.env.FORM_RUNS ?? 60) };
const oneOf = fc.constantFrom;

/** A template whose gaps are generated. Each `#` becomes a text that nothing else in the page has. */
const html = (texts, ...gaps) =>
  fc.tuple(...gaps).map((parts) => String.raw({ raw: texts }, ...parts));
const some = (part, maxLength = 4) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

// The page flips `disabled` on an element with `data-toggle` once the form is attached.
const disabled = oneOf('', '', '', ' disabled', ' data-toggle', ' disabled data-toggle');
const name = oneOf(' name=a', ' name=b', ' name=c', ' name=#', ' name=#', '', ' name=""');
const owner = oneOf('', '', '', ' form=f', ' form=other', ' form=missing');
const common = html`${name}${disabled}${owner}`;

function select(off) {
  const option = html`<option${oneOf('', ' selected')}${off}${oneOf('', ' hidden')}>#</option>`;
  const group = html`<optgroup${off}>${some(option)}</optgroup>`;
  const kind = oneOf('', ' multiple', ' size=3');
  return html`<select${common}${kind}>${some(fc.oneof(option, group))}</select>`;
}

const control = fc.oneof(
  html`<input${common}${oneOf('', ' readonly', ' hidden', ' inert', ' type=hidden', ' type=file')} value=#>`,
  html`<input${common} type=${oneOf('checkbox', 'radio')}${oneOf('', ' checked')} value=#>`,
  html`<textarea${common}>#</textarea>`,
  select(oneOf('')),
  html`<input${common} type=${oneOf('button', 'reset', 'submit', 'image')} value=#>`,
  html`<output${common}>#</output><object${common}></object>`,
  html`<button${oneOf(' name=#', '')}${disabled}${owner} value=# data-submits></button>`,
);

function pageOf(leaf) {
  const { content } = fc.letrec((tie) => ({
    content: some(
      fc.oneof({ maxDepth: 3, withCrossShrink: true }, leaf, leaf, tie('fieldset'), tie('wrapper')),
    ),
    legend: html`<legend>${tie('content')}</legend>`,
    fieldset: html`<fieldset${common}>${some(fc.oneof(leaf, tie('legend')))}${tie('content')}</fieldset>`,
    wrapper: html`<details>${tie('content')}</details>`,
  }));
  return html`${some(leaf, 2)}<form id=f>${leaf}${content}</form><form id=other>${some(leaf, 2)}</form>`.map(
    (markup) => {
      let count = 0;
      return markup.replace(/#/g, () => `v${count++}`);
    },
  );
}

const KINDS = {
  'disabled controls, fieldsets, legends, buttons and form attributes': control,
  'disabled options and groups of options': select(disabled),
  'controls in a datalist': html`<datalist>${some(control, 2)}</datalist>`,
  'custom elements': html`<x-field${common} value=#></x-field>`,
  "a submit button that shares a field's name": html`<button${common} value=# data-submits></button>`,
};

for (const [kind, markup] of Object.entries(KINDS)) {
  test(`the handler's data has the entries of FormData, with ${kind}`, async ({
    open,
    page,
    expectProblem,
  }) => {
    await open('./form-data.page.tsx', 'Submitter');
    // The generated forms have inputs with no name, on purpose.
    expectProblem(/has text but no name/);
    await fc.assert(
      fc.asyncProperty(pageOf(fc.oneof(control, markup)), fc.boolean(), async (...args) => {
        const { given, posted } = await page.evaluate((all) => submitMarkup(...all), args);
        expect(given).toEqual(posted);
      }),
      runs,
    );
  });
}
