// The fourth promise: what nobody touched is submitted as it came.
import { type Form, keepsValues, textOf, type Values } from '../case';
import type { Payload, Shown } from '../journal';
import type { Contents } from './contents';
import { Fault, quote } from './fault';

/** Checks the values that never have a control, and gives their names. */
export function checkUnseen(
  form: Form,
  values: Values | null,
  shown: Shown,
  payload: Payload,
  source: string,
): string[] {
  if (!keepsValues(form)) return [];
  const isTyped = form.memory === 'record' && source === 'the data';
  const wanted: Payload = {};
  const optional: string[] = [];
  if (values?.id) wanted.id = values.id;
  if (values?.meta) {
    const { at, note, ratio } = values.meta;
    Object.assign(wanted, {
      'meta.at': isTyped ? { date: at } : at,
      'meta.note': note,
      'meta.ratio': ratio,
    });
  }
  for (const [index, { item }] of shown.rows.entries()) {
    if (item === undefined) continue;
    wanted[`rows.${index}.id`] = item;
    // A row that was edited outlives its item, and may or may not keep its id.
    if (!values?.rows?.some(({ id }) => id === item)) optional.push(`rows.${index}.id`);
  }

  for (const [name, value] of Object.entries(wanted)) {
    const got = payload[name];
    if (got === undefined && optional.includes(name)) continue;
    if (isTyped ? quote(got) === quote(value) : String(got ?? '') === String(value ?? '')) continue;
    throw new Fault('record', `${name} came as ${quote(value)}, and ${source} has ${quote(got)}`);
  }
  return Object.keys(wanted);
}

/** A schema gets an untouched value itself, such as `null`, and not its text. */
export function checkRawValues(form: Form, contents: Contents, data: Payload) {
  for (const field of form.fields) {
    const { name } = field;
    if (!contents.field(name).isUntouched) continue;
    // A save may have made an earlier record's value the baseline.
    const values = contents.history
      .map(({ defaults }) => defaults?.[name])
      .filter((value) => textOf(field, value) === textOf(field, data[name]));
    if (values.some((value) => value === undefined || value === data[name])) continue;
    throw new Fault(
      'record',
      `${name} came as ${quote(values.at(-1))}, and the data has ${quote(data[name])}`,
    );
  }
}

export function checkChanged(contents: Contents, changed: string[] = []) {
  const untouched = contents.fields.filter((field) => field.isUntouched).map(({ name }) => name);
  const dirty = contents.fields.filter((field) => field.isDirty).map(({ name }) => name);
  if (contents.list.isDirty) dirty.push('rows');
  const extra = changed.find((name) => [...untouched, 'id', 'meta'].includes(name));
  if (extra) throw new Fault('record', `changed holds ${extra}, which nobody touched`);
  const missing = dirty.find((name) => !changed.includes(name));
  if (missing) throw new Fault('shown', `changed lacks ${missing}, which was edited`);
}
