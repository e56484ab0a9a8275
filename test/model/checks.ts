// The three checks. Each message starts with the name of its check.
import type { FormState } from 'rapid-form';
import { assert } from 'vitest';
import type { Model } from './model';
import * as oracle from './oracle';
import type { Defaults } from './steps';

type Fields = oracle.Field[];

function agree(actual: unknown, expected: unknown, what: string) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got === wanted) return;
  assert.deepEqual(actual, expected, `${what} is ${got} but should be ${wanted}`);
}

/** Typed text stays, and everything else holds its default. */
export function checkText(fields: Fields, model: Model, defaults: Defaults | undefined) {
  for (const [id, text] of model.entered) {
    const field = fields.find((one) => one.id === id);
    agree(field?.value, text, `text: what was entered in ${field?.name ?? 'a row'}`);
  }
  for (const field of fields) {
    const { id, name, value, controls } = field;
    if (name === 'nick') agree(controls[0].dataset.state, value, "text: React's state for nick");
    if (model.entered.has(id)) continue;
    agree(value, oracle.defaultOf(field, defaults), `text: unedited ${name}`);
  }
  if (!model.hasPristineRows) return;
  agree(oracle.rowIds(fields), oracle.recordIds(defaults), 'text: the unedited list');
}

/** Holds at the moment when the app's handler is called. */
export function checkDelivery(fields: Fields, model: Model, data: unknown) {
  assert(model.isSubmitOpen, 'submit: the handler ran with no submit waiting for it');
  agree(oracle.failuresOf(fields, model.options), {}, 'submit: what fails in a delivered form');
  if (data) agree(data, oracle.dataOf(fields), 'submit: the data');
}

/** Holds at the moment when `onInvalid` is called. */
export function checkRefusal(fields: Fields, model: Model) {
  assert(model.isSubmitOpen, 'submit: onInvalid ran with no submit waiting for it');
  const fails = Object.keys(oracle.failuresOf(fields, model.options)).length > 0;
  assert(fails || model.hasCrashed, 'submit: a valid form was refused');
}

/** Holds at the moment when `validate()` answers. */
export function checkValidate(fields: Fields, model: Model, passed: boolean) {
  const passes = !Object.keys(oracle.failuresOf(fields, model.options)).length;
  if (passed || !model.hasCrashed) agree(passed, passes, 'state: the answer of validate()');
}

/** Holds after every step, whatever is still pending. */
export function checkState(fields: Fields, model: Model, state: FormState, defaults?: Defaults) {
  const values = Object.fromEntries(fields.map(({ name, value }) => [name, { name, value }]));
  agree(state.values, values, 'state: values');
  agree(state.isDirty, oracle.isDirty(fields, defaults), 'state: isDirty');
  agree(state.isSubmitting, !!model.handling, 'state: isSubmitting');
  if (model.isSubmitOpen) agree(state.isValidating, true, 'state: isValidating, in a held submit,');

  for (const name of Object.keys(state.errors)) {
    assert(name in values || name === 'jobs', `state: errors holds ${name}, which is gone`);
  }
  for (const { id, name, controls, row } of fields) {
    const { isInvalid = false, message = '', code } = state.errors[name] ?? {};
    for (const control of controls) {
      const marked = control.getAttribute('aria-invalid');
      agree(marked, isInvalid ? 'true' : null, `state: aria-invalid of ${name}`);
    }
    if (name.endsWith('.title')) agree(row?.textContent, message, `state: useField of ${name}`);
    agree(code === 'server', model.serverErrors.has(id), `state: "${name} has a server error"`);
    if (!isInvalid || code === 'server') continue;
    assert(model.validated.has(id), `state: ${name} shows "${message}" before its event`);
  }

  // A debounced rule that has not started counts as passing.
  const { user, ...others } = oracle.failuresOf(fields, model.options);
  const mustFail = Object.keys(others).length > 0 || (user && user !== 'taken');
  assert(!(mustFail && state.isValid), 'state: isValid is true of an invalid form');
}

/** Holds once every request has been answered and every timer has run. */
export function checkSettled(fields: Fields, model: Model, state: FormState) {
  assert(!model.isSubmitOpen, 'submit: a submit was neither delivered nor refused');
  agree(state.isValidating, false, 'state: isValidating, with nothing pending,');
  if (model.hasCrashed) return;

  const failures = oracle.failuresOf(fields, model.options);
  for (const { id, name } of [...fields, { id: 'jobs', name: 'jobs' }]) {
    const shown = state.errors[name]?.message || undefined;
    if (model.serverErrors.has(id) || !(shown || model.owed.has(id))) continue;
    agree(shown, failures[name], `state: the error of ${name}`);
  }
  if (state.isValid === undefined) return;
  if (!Object.keys(failures).length) agree(state.isValid, true, 'state: isValid');
  if (state.errors.user?.message === 'taken') agree(state.isValid, false, 'state: isValid');
}
