// Judges what reached the app's code: is it valid, and is it what the page showed?
import { blankOf, type Field, type Form } from '../case';
import type { Payload, Sent, Shown } from '../journal';
import { isAsync, type Policy, problemWith, titleOf } from '../policy';
import type { Contents } from './contents';
import { Fault, quote } from './fault';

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

/** An unticked box and an unanswered radio group post nothing, and a ticked box posts "on". */
function textOf(field: Checked, value: unknown): unknown {
  if (field.kind === 'box' && value === 'on') return 'true';
  return value ?? (field.kind === 'box' || field.kind === 'radios' ? blankOf(field) : undefined);
}

export function checkPayloads(
  form: Form,
  contents: Contents,
  sent: Sent,
  shown: Shown,
  { policies, disabledFields }: Circumstances,
) {
  function check(payload: Payload, source: string) {
    const due = cellsOf(form, shown);
    for (const field of form.fields) {
      if (!contents.isOnPage(field)) continue;
      const isSent =
        disabledFields === 'either' ? field.name in payload : disabledFields === 'sent';
      if (contents.isUsable(field) || isSent) due.push([field, shown.fields[field.name]]);
    }

    for (const [field, text] of due) {
      const value = payload[field.name];
      if (textOf(field, value) !== text) {
        throw new Fault(
          'shown',
          `${field.name} shows ${quote(text)}, and ${source} has ${quote(value)}`,
        );
      }
      const judges = isAsync(field, form) ? policies : [sent.policy];
      const problems = judges.map((policy) => problemWith(field, text, policy));
      if (problems.every(Boolean)) {
        throw new Fault('invalid', `${field.name} is ${quote(text)}, which ${problems.at(-1)}`);
      }
    }

    for (const [name, value] of Object.entries(payload)) {
      if (due.some(([field]) => field.name === name)) continue;
      throw new Fault('shown', `${source} has ${quote(value)} for ${name}, which takes no part`);
    }
  }

  if (sent.data) check(sent.data, 'the data');
  if (sent.formData) check(sent.formData, 'the FormData');
}
