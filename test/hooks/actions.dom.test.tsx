import { act, screen } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { useActionState } from 'react';
import { expect, test, vi } from 'vitest';
import { control, fill, user } from '../core/page';
import { slow } from '../core/slow';
import { mode } from '../matrix/mode';
import { Messages, onPage, show, showForm, shown } from './show';

const withActions = test.runIf(mode !== 'react18');

const fields = (
  <>
    <input name="a" minLength={3} />
    <input name="box" type="checkbox" />
    <select name="pick">
      <option>x</option>
      <option>y</option>
    </select>
    <button type="submit">Save</button>
    <button type="submit" formNoValidate>
      Draft
    </button>
    <button type="reset">Clear</button>
  </>
);
const blank = { a: '', pick: 'x' };
const filled = { a: 'xyz', box: 'on', pick: 'y' };

async function fillIn(button = 'Save') {
  await user.type(control('a'), 'xyz');
  await user.click(control('box'));
  await user.selectOptions(control('pick'), 'y');
  await user.click(screen.getByText(button));
}

type Props = { save(data: FormData): Promise<Config['result']>; config?: Config };

function ResultInHook({ save, config }: Props) {
  const [result, action] = useActionState((_: unknown, data: FormData) => save(data), undefined);
  const { refValidation, errors } = useRapidForm({ ...config, result });
  return (
    <form ref={refValidation} action={action}>
      {fields}
      <Messages errors={errors} />
    </form>
  );
}

function ResultInRef({ save, config }: Props) {
  const [result, action] = useActionState((_: unknown, data: FormData) => save(data), undefined);
  const { refValidation, errors } = useRapidForm();
  return (
    <form ref={(ref) => refValidation(ref, { ...config, result })} action={action}>
      {fields}
      <Messages errors={errors} />
    </form>
  );
}

withActions('an action runs only when valid, once, with every value', async () => {
  const action = vi.fn();
  showForm(fields, {}, { action });
  await user.type(control('a'), 'x{Enter}');
  expect(action).not.toHaveBeenCalled();
  await user.clear(control('a'));
  await fillIn();
  expect(action.mock.calls.map(([data]) => Object.fromEntries(data))).toEqual([filled]);
  expect(onPage()).toEqual(blank);
});

withActions('a held submit reaches the action once', async () => {
  const [check, action] = [slow(), vi.fn()];
  showForm(fields, { validations: { a: check.run } }, { action });
  await fillIn();
  await act(() => check.answer(null));
  expect(action.mock.calls.map(([data]) => Object.fromEntries(data))).toEqual([filled]);
});

withActions.each([
  ['without resetOnSubmit', { resetOnSubmit: false }, 'Save'],
  ['after a draft', {}, 'Draft'],
])("%s, React's own reset takes nothing", async (_, config, button) => {
  const save = slow<FormData>();
  showForm(fields, config, { action: save.run });
  await fillIn(button);
  await act(() => save.answer());
  expect(onPage()).toEqual(filled);
});

withActions('text typed while an action runs outlives its end', async () => {
  const save = slow<FormData>();
  showForm(fields, {}, { action: save.run });
  await fillIn();
  await user.type(control('a'), 'next');
  await act(() => save.answer());
  expect(onPage()).toEqual({ ...blank, a: 'next' });
});

withActions(
  'while an action runs, reset() and a reset button work, and newer text stays',
  async () => {
    const save = slow<FormData>();
    const { hook } = showForm(fields, { resetOnSubmit: false }, { action: save.run });
    await fillIn();
    await user.click(screen.getByText('Clear'));
    expect(onPage()).toEqual(blank);
    fill('a', 'gone');
    act(() => hook().reset());
    expect(onPage()).toEqual(blank);
    fill('a', 'next');
    await act(() => save.answer());
    expect(onPage()).toEqual({ ...blank, a: 'next' });
  },
);

withActions(
  "with a result, a script's form.reset() during the action leaves the text to a failure",
  async () => {
    const save = slow<FormData>();
    show(<ResultInHook save={save.run} />);
    await fillIn();
    act(() => document.forms[0]?.reset());
    await act(() => save.answer({ success: false }));
    expect(onPage()).toEqual(filled);
  },
);

withActions('text outlives two actions that overlap', async () => {
  const save = slow<FormData>();
  showForm(fields, { resetOnSubmit: false }, { action: save.run });
  await fillIn();
  await user.click(screen.getByText('Save'));
  await act(() => save.answer(undefined, 0));
  await act(() => save.answer());
  expect(onPage()).toEqual(filled);
});

for (const [place, Form] of [
  ['hook', ResultInHook],
  ['ref', ResultInRef],
] as const) {
  withActions(
    `with a result in the ${place}, each failure keeps every control, and a success resets`,
    async () => {
      const save = slow<FormData>();
      show(<Form save={save.run} />);
      await fillIn();
      for (const message of ['Taken', 'Taken']) {
        expect([shown(), onPage()]).toEqual([{}, filled]);
        await act(() => save.answer({ success: false, errors: { a: message } }));
        expect([shown(), onPage()]).toEqual([{ a: message }, filled]);
        await user.click(screen.getByText('Save'));
      }
      await act(() => save.answer({ success: true }));
      expect([shown(), onPage()]).toEqual([{}, blank]);
    },
  );

  withActions(
    `with a result in the ${place}, an action that fails at once keeps every control`,
    async () => {
      show(<Form save={async () => ({ errors: { a: 'Taken' } })} />);
      await fillIn();
      expect([shown(), onPage()]).toEqual([{ a: 'Taken' }, filled]);
      await user.type(control('a'), '!');
      expect(shown()).toEqual({});
      await user.click(screen.getByText('Clear'));
      expect(onPage()).toEqual(blank);
    },
  );

  withActions(
    `with a result in the ${place}, an action that answers nothing resets nothing`,
    async () => {
      show(<Form save={async () => undefined} />);
      await fillIn();
      expect(onPage()).toEqual(filled);
    },
  );

  withActions(
    `with a result in the ${place}, a success returns to the defaults and spares newer text`,
    async () => {
      const save = slow<FormData>();
      show(<Form save={save.run} config={{ defaultValues: { box: true } }} />);
      await fillIn();
      await user.type(control('a'), '!');
      await act(() => save.answer({ success: true }));
      expect(onPage()).toEqual({ a: 'xyz!', box: 'on', pick: 'x' });
    },
  );

  withActions(
    `with a result in the ${place}, a second submit that fails keeps its text after the first succeeds`,
    async () => {
      const save = slow<FormData>();
      show(<Form save={save.run} />);
      await fillIn();
      await user.type(control('a'), '!{Enter}');
      await act(() => save.answer({ success: true }, 0));
      await act(() => save.answer({ errors: { a: 'Taken' } }));
      expect([shown(), control('a').value]).toEqual([{ a: 'Taken' }, 'xyz!']);
    },
  );
}
