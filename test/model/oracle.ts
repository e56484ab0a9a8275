// Reads the DOM and says what is true of it, with no help from the library.
import * as policy from './policy';
import type { Defaults, Job, Options } from './steps';

export interface Field {
  name: string;
  /** The name, but in a row its React key and last segment, which survive renumbering. */
  id: string;
  value: string;
  disabled: boolean;
  controls: HTMLInputElement[];
  row: HTMLElement | null;
}

export function readFields(form: HTMLElement): Field[] {
  const byName = new Map<string, HTMLInputElement[]>();
  for (const control of form.querySelectorAll<HTMLInputElement>('[name]')) {
    byName.set(control.name, [...(byName.get(control.name) ?? []), control]);
  }
  return [...byName].map(([name, controls]) => {
    const [first] = controls;
    const row = first.parentElement === form ? null : first.parentElement;
    let { value } = first;
    if (first.type === 'checkbox') value = String(first.checked);
    if (first.type === 'radio') value = controls.find((radio) => radio.checked)?.value ?? '';
    const id = row ? `${row.dataset.row}.${name.split('.')[2]}` : name;
    return { name, id, value, disabled: first.disabled, controls, row };
  });
}

export const titlesOf = (fields: Field[]) => fields.filter(({ name }) => name.endsWith('.title'));

const rowDefault = ({ row }: Field): Job => JSON.parse(row?.dataset.default ?? '{}');

/** The ids of the records that the rows stand for. A row that the person added has none. */
export const rowIds = (fields: Field[]) => titlesOf(fields).map((field) => rowDefault(field).id);

export const recordIds = (defaults?: Defaults) => (defaults?.jobs ?? []).map(({ id }) => id);

/** What a field holds until it is edited. */
export function defaultOf(field: Field, defaults: Defaults | undefined): string {
  if (!field.row) return String(defaults?.[field.name] ?? (field.name === 'terms' ? false : ''));
  const own = rowDefault(field);
  const job = defaults?.jobs?.find(({ id }) => id === own.id) ?? own;
  return job[field.name.split('.')[2]] ?? '';
}

export function isDirty(fields: Field[], defaults: Defaults | undefined): boolean {
  return (
    JSON.stringify(rowIds(fields)) !== JSON.stringify(recordIds(defaults)) ||
    fields.some((field) => field.value !== defaultOf(field, defaults))
  );
}

/** What a submit carries. */
export function dataOf(fields: Field[]) {
  const data = { jobs: [] as Job[] };
  for (const { name, value, disabled, row } of fields) {
    const [, index, part] = name.split('.');
    if (disabled) continue;
    if (row) data.jobs[index] = { ...data.jobs[index], [part]: value };
    else data[name] = value;
  }
  return data;
}

/** Each failing name with its message: the resolver's first, then a rule's, then a built-in one. */
export function failuresOf(fields: Field[], { mode, minPassword }: Options) {
  const enabled = fields.filter((field) => !field.disabled);
  const hasRules = mode !== 'resolver';
  const password = fields.find(({ name }) => name === 'password')?.value;
  const failures: Record<string, string> = {};

  function byRule({ name, value }: Field) {
    if (name === 'code') return policy.checkCode(value);
    if (name === 'confirm') return policy.checkConfirm(value, password);
    if (name === 'nick') return policy.checkNick(value);
    if (name === 'terms') return policy.checkTerms(value);
    if (name === 'user') return policy.checkUser(value);
    if (name === 'password') return value && value.length < minPassword ? 'too short' : null;
    if (name.endsWith('.title')) return value.trim() ? policy.checkTitle(value) : 'required';
  }

  for (const field of enabled) {
    const isMissing = field.controls[0].required && !field.value.trim();
    const message = (hasRules && byRule(field)) || (isMissing && 'required');
    if (message) failures[field.name] = message;
  }
  const titles = titlesOf(fields).map(({ value, disabled }) => (disabled ? undefined : value));
  const ofGroup = hasRules && policy.checkJobs(titles);
  if (ofGroup) failures.jobs = ofGroup;
  const values = Object.fromEntries(enabled.map(({ name, value }) => [name, value]));
  return mode === 'rules' ? failures : { ...failures, ...policy.checkAll(values) };
}
