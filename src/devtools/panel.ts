import {
  createElement as h,
  type ReactElement,
  type ReactNode,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Form } from '../kernel/contract/form';
import { FieldTable } from './field-table';
import { print } from './print';
import { refusals } from './refusals';
import { secrets } from './secrets';

const MOST_REASONS = 5;

/** A heading that folds what is under it. What is folded is not rendered, and so costs nothing. */
function Fold({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(true);
  const onClick = (): void => setOpen(!isOpen);
  return h(
    'div',
    { 'data-fold': '' },
    h('button', { type: 'button', 'aria-expanded': isOpen, onClick }, title),
    isOpen && children,
  );
}

function LastSubmit({ form }: { form: Form }): ReactElement {
  const refused = form.use(refusals).last();
  const { newest, phase } = form.submit;
  if (!refused) {
    const outcome = newest === form.submit.last ? 'Went through.' : 'Called off.';
    return h('p', null, phase !== 'idle' ? 'Under way.' : newest ? outcome : 'None yet.');
  }
  const { wasInvalid, reasons } = refused;
  const items = reasons
    .slice(0, MOST_REASONS)
    .map(([name, why]) => h('li', null, `${name} – ${why}`));
  if (reasons[MOST_REASONS]) items.push(h('li', null, `and ${reasons.length - MOST_REASONS} more`));
  return h(
    'div',
    null,
    h('p', { 'data-verdict': 'invalid' }, wasInvalid ? 'Refused as invalid.' : 'Sent, but failed.'),
    items[0] && h('ul', null, ...items),
  );
}

function TypedData({ form }: { form: Form }): ReactElement {
  const data = form.hooks.data?.() ?? form.payload.toData(form.payload.entries());
  return h('pre', null, print(data, '', form.use(secrets).isSecret));
}

function Sections({ form }: { form: Form }): ReactElement {
  const { store } = form;
  useSyncExternalStore(store.subscribe, () => store.version);
  return h(
    'div',
    { 'data-sections': '' },
    h(Fold, { title: 'Last submit' }, h(LastSubmit, { form })),
    h(Fold, { title: 'Fields' }, h(FieldTable, { form })),
    h(Fold, { title: 'Typed data' }, h(TypedData, { form })),
  );
}

/** What the panel holds. It only reads the form. */
export function Panel({ form }: { form: Form }): ReactElement {
  return h(Fold, { title: 'Form devtools' }, h(Sections, { form }));
}
