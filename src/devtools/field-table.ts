import { type ChangeEvent, createElement as h, type ReactElement, useState } from 'react';
import type { Field } from '../kernel/contract/field';
import type { Form } from '../kernel/contract/form';
import { print } from './print';
import { secrets } from './secrets';

/** Only a page of rows is rendered, so that a keystroke in a large form stays quick. */
const PAGE_SIZE = 25;

function flagsOf({ baselines, display }: Form, field: Field): string[] {
  const flags = {
    dirty: baselines.dirty.has(field),
    touched: display.touched.has(field),
    disabled: field.isOff,
    'no control': !field.elements[0] && !field.handle,
  };
  return Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? flag : []));
}

/** The verdict that shows. Nothing is judged for the panel's sake, since a rule may cost a request. */
function verdictOf({ display }: Form, field: Field): string {
  if (display.failures.has(field)) return 'invalid';
  if (display.waiting.has(field)) return 'checking';
  return display.record.live.has(field.name) ? 'valid' : 'no verdict';
}

function rowOf(form: Form, field: Field): ReactElement {
  const { isSecret, explain } = form.use(secrets);
  const failure = form.display.failures.get(field);
  const verdict = verdictOf(form, field);
  return h(
    'tr',
    { key: field.key },
    h('th', { scope: 'row' }, field.name),
    h('td', null, field.source && print(form.values.contentOf(field), field.key, isSecret)),
    h(
      'td',
      null,
      h('b', { 'data-verdict': verdict }, verdict),
      failure && h('div', { 'data-verdict': verdict }, explain(field, failure)),
      h('div', null, flagsOf(form, field).join(', ')),
    ),
  );
}

/** Each field's value, verdict and flags, a page at a time. */
export function FieldTable({ form }: { form: Form }): ReactElement {
  const [filter, setFilter] = useState('');
  const [wantedPage, setPage] = useState(0);
  const word = filter.trim().toLowerCase();
  const matches = (field: Field): boolean =>
    field.name.toLowerCase().includes(word) ||
    [verdictOf(form, field), ...flagsOf(form, field)].includes(word);
  const fields = form.fields
    .all()
    .filter((field) => field.key && (field.source || form.display.failures.has(field)))
    .filter((field) => !word || matches(field));
  const lastPage = Math.max(0, Math.ceil(fields.length / PAGE_SIZE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const start = page * PAGE_SIZE;
  const shown = fields.slice(start, start + PAGE_SIZE);

  // A button that was `disabled` under the keyboard would drop the focus.
  const turnTo = (label: string, to: number): ReactElement => {
    const isOff = to < 0 || to > lastPage;
    const onClick = (): unknown => isOff || setPage(to);
    return h('button', { type: 'button', 'aria-disabled': isOff, onClick }, label);
  };

  return h(
    'div',
    null,
    h('input', {
      type: 'search',
      'aria-label': 'Filter fields',
      placeholder: 'Filter by name, "invalid" or "dirty"',
      value: filter,
      onChange(event: ChangeEvent<HTMLInputElement>) {
        setFilter(event.target.value);
        setPage(0);
      },
    }),
    lastPage > 0 &&
      h(
        'p',
        { 'data-pages': '' },
        h('span', null, `${start + 1}–${start + shown.length} of ${fields.length}`),
        turnTo('Previous', page - 1),
        turnTo('Next', page + 1),
      ),
    shown[0]
      ? h(
          'table',
          null,
          h(
            'thead',
            null,
            h('tr', null, ...['Field', 'Value', 'State'].map((title) => h('th', null, title))),
          ),
          h(
            'tbody',
            null,
            shown.map((field) => rowOf(form, field)),
          ),
        )
      : h('p', null, form.attachment.element ? 'No fields.' : 'No form is attached.'),
  );
}
