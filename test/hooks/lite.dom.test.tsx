import { act, render, screen } from '@testing-library/react';
import * as full from 'rapid-form';
import * as lite from 'rapid-form/lite';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { guardConsole, takeReports } from '../core/console-guard';
import { control, fill, REQUIRED, submit } from '../core/page';
import { settle, slow } from '../core/slow';

function Contact({ entry, config, swaps = false }) {
  const { refValidation, store, formError, isSubmitting } = entry.useRapidForm(config);
  const { error } = entry.useField('age', store);
  if (swaps && isSubmitting) return <output>Sending</output>;
  return (
    <form ref={refValidation}>
      <input name="age" required />
      <output>{error ?? formError}</output>
    </form>
  );
}

/** Its second field is there only while the first has text. */
function Firm({ entry, expose }) {
  const { refValidation, values, errors, setErrors } = entry.useRapidForm();
  expose(setErrors);
  return (
    <form ref={refValidation} onSubmit={(event) => event.preventDefault()}>
      <input name="firm" />
      {values.firm?.value && <input name="vat" />}
      <output>{errors.vat?.message}</output>
    </form>
  );
}

describe.for([
  ['lite', lite],
  ['full', full],
])('the same contact form, from the %s entry', ([, entry]) => {
  const status = () => screen.getByRole('status').textContent;

  test('refuses what is invalid, sends typed data, and resets', async () => {
    const onSubmit = vi.fn();
    const resolver = zodResolver(z.object({ age: z.number().min(18, 'Too young').optional() }));
    render(<Contact entry={entry} config={{ resolver, onSubmit }} />);
    act(() => void submit());
    expect(status()).toBe(REQUIRED);
    act(() => fill('age', '9'));
    expect(status()).toBe('Too young');
    act(() => fill('age', '20'));
    act(() => void submit());
    await act(settle);
    expect([onSubmit.mock.calls.map(([data]) => data), control('age').value]).toEqual([
      [{ age: 20 }],
      '',
    ]);
  });

  test('has its text and its error when it comes back from a spinner', async () => {
    const request = slow();
    render(<Contact entry={entry} swaps config={{ onSubmit: request.run }} />);
    act(() => fill('age', '20'));
    act(() => void submit());
    await act(settle);
    expect(status()).toBe('Sending');
    await act(() => request.answer({ error: 'Offline' }));
    expect([control('age').value, status()]).toEqual(['20', 'Offline']);
  });

  test('a late failure brings back the text of a field that the reset took away', async () => {
    guardConsole();
    const expose = vi.fn();
    render(<Firm entry={entry} expose={expose} />);
    act(() => fill('firm', 'Acme'));
    act(() => fill('vat', 'DE1'));
    act(() => void submit());
    await act(settle);
    expect(document.getElementsByName('vat')).toHaveLength(0);
    act(() => expose.mock.lastCall[0]({ vat: 'Unknown' }));
    await act(settle);
    expect([control('vat').value, status()]).toEqual(['DE1', 'Unknown']);
    takeReports();
  });
});

test.for(['defaultValues', 'record', 'keepValues', 'result', 'focusOnError', 'validation'])(
  'the lite entry throws for the option %s, and says where to find it',
  (name) => {
    guardConsole();
    expect(() => render(<Contact entry={lite} config={{ [name]: {} }} />)).toThrow(
      `has no option "${name}". Import useRapidForm from "rapid-form"`,
    );
    takeReports();
  },
);

function Mixed({ useHook, first }) {
  useHook(first, lite.useRapidForm().store);
  return null;
}

test.for([
  ['useControl', full.useControl, 'a'],
  ['useFieldList', full.useFieldList, 'a'],
  ['useValue', full.useValue, 'a'],
  ['useSteps', full.useSteps, { one: ['a'] }],
  ['useAutosave', full.useAutosave, {}],
])('%s throws when it is given a lite form', ([hook, useHook, first]) => {
  guardConsole();
  expect(() => render(<Mixed {...{ useHook, first }} />)).toThrow(
    `${hook} needs more than "rapid-form/lite" has`,
  );
  takeReports();
});

function Address({ validations, hasCity = true, onSubmit = undefined }) {
  const { refValidation } = lite.useRapidForm({ validations, onSubmit });
  return <form ref={refValidation}>{hasCity && <input name="home.city" />}</form>;
}

describe('the lite entry never ignores a rule for a group', () => {
  const MESSAGE = 'has no rules for groups, such as "home"';

  test.for([
    ['fields', { home: () => 'Wrong' }, true],
    ['other rules', { home: { required: true }, 'home.*': () => null }, false],
  ])('one with %s beneath it throws at mount', ([, validations, hasCity]) => {
    guardConsole();
    expect(() => render(<Address {...{ validations, hasCity }} />)).toThrow(MESSAGE);
    takeReports();
  });

  test('one whose fields come later throws at the submit, which it blocks', async () => {
    guardConsole();
    const props = { validations: { home: () => 'Wrong' }, onSubmit: vi.fn() };
    const { rerender } = render(<Address {...props} hasCity={false} />);
    rerender(<Address {...props} />);
    const thrown = vi.fn((event) => event.preventDefault());
    window.addEventListener('error', thrown, { once: true });
    act(() => void submit());
    await act(settle);
    expect(thrown.mock.calls[0][0].message).toContain(MESSAGE);
    expect(props.onSubmit).not.toHaveBeenCalled();
  });
});
