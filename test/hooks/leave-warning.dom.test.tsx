import { act } from '@testing-library/react';
import { useAutosave, useLeaveWarning } from 'rapid-form';
import { expect, test } from 'vitest';
import { fill, submit } from '../core/page';
import { Items, pass, showFlow } from './flow';
import { press } from './show';

const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

function showGuarded(config = {}, more = {}) {
  const render = () => (
    <>
      <input name="a" />
      <Items />
    </>
  );
  return showFlow({ config, useFlow: useLeaveWarning, render, ...more });
}

test('it warns only while there are edits, of text or of rows', async () => {
  const page = await showGuarded();
  const state = () => [page.flow(), asks()];
  expect(state()).toEqual([false, false]);
  fill('a', 'typed');
  expect(state()).toEqual([true, true]);
  fill('a', '');
  expect(state()).toEqual([false, false]);
  press('Add to items');
  expect(state()).toEqual([true, true]);
  await page.unmount();
  expect(state()).toEqual([false, false]);
});

test('the handler may navigate, at once or later, but a click meanwhile is blocked', async () => {
  const answers = [];
  const onSubmit = async () => {
    answers.push(page.flow());
    await new Promise((resolve) => setTimeout(resolve, 100));
    answers.push(page.flow(), asks());
    return { ok: false };
  };
  const render = (shouldBlock) => (
    <>
      <input name="a" />
      <button type="button" onClick={() => answers.push(shouldBlock())}>
        Leave
      </button>
    </>
  );
  const page = await showGuarded({ onSubmit }, { render });
  fill('a', 'typed');
  submit();
  await pass();
  press('Leave');
  await pass(200);
  expect([answers, page.flow()]).toEqual([[false, true, false, false], true]);
});

test("the form's own onSubmit may navigate, as a router's does", async () => {
  const answers = [];
  const onSubmit = (event) => {
    event.preventDefault();
    answers.push(page.flow());
  };
  const page = await showGuarded({ result: undefined }, { formProps: { onSubmit } });
  fill('a', 'typed');
  submit();
  await pass();
  expect([answers, page.flow()]).toEqual([[false], false]);
  await page.update({ config: { result: { errors: { a: 'No' } } } });
  expect(page.flow()).toBe(true);
});

test('text that was submitted and left on the page is not unsaved', async () => {
  const page = await showGuarded({ resetOnSubmit: false, onSubmit() {} });
  fill('a', 'typed');
  await act(() => page.form.submit());
  expect([page.flow(), asks()]).toEqual([false, false]);
  fill('a', 'more');
  expect([page.flow(), asks()]).toEqual([true, true]);
});

function useWarningAndAutosave(store) {
  useAutosave({ wait: 100 }, store);
  return useLeaveWarning(store);
}

test('with autosave, the browser asks until the save has ended', async () => {
  await showGuarded(
    { onSubmit: () => new Promise((done) => setTimeout(done, 100)) },
    { useFlow: useWarningAndAutosave },
  );
  fill('a', 'typed');
  await pass(150);
  expect(asks()).toBe(true);
  await pass(100);
  expect(asks()).toBe(false);
});
