// Judges what reached the app's code: is it valid, and is it what the page showed or the form kept?
import { type Field, type Form, keepsValues, shownAs, textOf } from '../case';
import type { Payload, Sent, Shown } from '../journal';
import { isAsync, isAttribute, type Policy, problemWith, titleOf } from '../policy';
import type { Contents } from './contents';
import { Fault, quote } from './fault';
import { checkChanged, checkRawValues, checkUnseen } from './record';

/** What has been so since a submit was asked for. */
export interface Circumstances {
  /** Every policy that has stood. An async check is asked at most twice, so any may have judged. */
  policies: Policy[];
  /** Whether the fields that are disabled now take part: they do if they were enabled at first. */
  disabledFields: 'sent' | 'left out' | 'either';
}

type Checked = Pick<Field, 'name' | 'kind' | 'check'>;

/** The fields of the rows on show, each with its text. */
export function cellsOf(form: Form, { rows }: Shown): [Checked, string][] {
  return rows.flatMap(({ title, role }, index): [Checked, string][] => [
    [{ name: `rows.${index}.title`, ...titleOf(form) }, title],
    [{ name: `rows.${index}.role`, kind: 'select', check: 'none' }, role],
  ]);
}

function checkValid(field: Checked, text: string, judges: Policy[]) {
  const problems = judges.map((policy) => problemWith(field, text, policy));
  if (!problems.length || !problems.every(Boolean)) return;
  throw new Fault('invalid', `${field.name} is ${quote(text)}, which ${problems.at(-1)}`);
}

export function checkPayloads(
  form: Form,
  contents: Contents,
  sent: Sent,
  shown: Shown,
  { policies, disabledFields }: Circumstances,
) {
  const judgesOf = (field: Checked) => (isAsync(field, form) ? policies : [sent.policy]);

  function takesPart(field: Field, payload: Payload): boolean {
    if (keepsValues(form) || contents.isUsable(field)) return true;
    if (!contents.isOnPage(field)) return false;
    return disabledFields === 'either' ? field.name in payload : disabledFields === 'sent';
  }

  /** Only a native text or select that is on the page is sure to post something when it is blank. */
  const mayBeAbsent = (field: Field) =>
    field.kind === 'box' ||
    field.kind === 'radios' ||
    field.wiring === 'hook' ||
    (keepsValues(form) && !contents.isUsable(field));

  function check(payload: Payload, source: string) {
    const mismatch = (name: string, text: string) =>
      new Fault('shown', `${name} shows ${quote(text)}, and ${source} has ${quote(payload[name])}`);
    // An adapter leaves an optional blank out.
    const lacks = (name: string) =>
      !(name in payload) && !(form.judge === 'schema' && payload === sent.data);
    const names = new Set(checkUnseen(form, contents.props.defaults, shown, payload, source));

    for (const [cell, text] of cellsOf(form, shown)) {
      names.add(cell.name);
      if (lacks(cell.name) || textOf(cell, payload[cell.name]) !== text)
        throw mismatch(cell.name, text);
      checkValid(cell, text, judgesOf(cell));
    }

    for (const field of form.fields.filter((one) => takesPart(one, payload))) {
      const { name } = field;
      const text = textOf(field, payload[name]);
      names.add(name);
      if (name in shown.fields) {
        const isMissing = lacks(name) && !mayBeAbsent(field);
        if (isMissing || shownAs(field, text) !== shown.fields[name])
          throw mismatch(name, shown.fields[name]);
      }
      // The data has a text as the record has it. A FormData may have it as its input tidied it.
      if (
        payload === sent.data ||
        !sent.data ||
        field.kind !== 'text' ||
        !contents.isOnPage(field)
      ) {
        contents.field(name).seeSent(text, source);
      }
      const isKept = keepsValues(form) && !contents.isUsable(field);
      if (!isKept || !isAttribute(field)) checkValid(field, text, judgesOf(field));
      else if (field.check === 'pattern') checkValid(field, text, contents.propsSinceUsable(field));
    }

    for (const [name, value] of Object.entries(payload)) {
      if (names.has(name)) continue;
      throw new Fault('shown', `${source} has ${quote(value)} for ${name}, which takes no part`);
    }
  }

  if (sent.data) check(sent.data, 'the data');
  if (sent.formData) check(sent.formData, 'the FormData');
  if (form.memory !== 'record' || !sent.data) return;
  if (form.judge === 'schema') checkRawValues(form, contents, sent.data);
  checkChanged(contents, sent.changed);
}

/** Whether the contract lets the library refuse the form as it stands. */
export function mayBeRefused(form: Form, contents: Contents, shown: Shown): boolean {
  function mayFail(field: Field, text: string) {
    const isUsable = contents.isUsable(field);
    if (!isUsable && (!keepsValues(form) || field.check === 'requiredAttribute')) return false;
    const judges = !isUsable && field.check === 'pattern' ? contents.history : [contents.props];
    return judges.some((policy) =>
      [text, shownAs(field, text)].some((one) => problemWith(field, one, policy)),
    );
  }
  return (
    cellsOf(form, shown).some(([cell, text]) => problemWith(cell, text, contents.props)) ||
    form.fields.some((field) =>
      contents.field(field.name).texts.some((text) => mayFail(field, text)),
    )
  );
}
