import { act, screen } from '@testing-library/react';
import { type Config, useRapidForm } from 'rapid-form';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { takeReports } from '../core/console-guard';
import { control, fill, submit, user } from '../core/page';
import { settle } from '../core/slow';
import { Messages, onPage, press, show, showForm, shown } from './show';

type Check = (name: string) => boolean | Promise<boolean>;

const zodLike = (zod: typeof z) => (check: Check) =>
  zodResolver(
    zod
      .object({
        user: zod.string().trim().min(3, 'Too short').refine(check, 'Taken'),
        age: zod.number().min(18, 'Too young'),
      })
      .refine(({ user }) => user !== 'root', 'Not allowed'),
  );

const libraries = [
  ['Zod 4', zodLike(z)],
  ['Zod 3', zodLike(z3 as never)],
  [
    'Yup',
    (check: Check) =>
      yupResolver(
        yup
          .object({
            user: yup
              .string()
              .trim()
              .min(3, 'Too short')
              .test('free', 'Taken', (name) => check(name ?? '')),
            age: yup.number().required().min(18, 'Too young'),
          })
          .test('allowed', 'Not allowed', ({ user }) => user !== 'root'),
      ),
  ],
] as const;

function SignUp({
  build,
  check,
  onSubmit,
}: {
  build(check: Check): Config['resolver'];
  check: Check;
  onSubmit?(data: unknown): void;
}) {
  const { refValidation, errors, formError, isValid } = useRapidForm();
  return (
    <form
      ref={(ref) =>
        refValidation(ref, {
          resolver: build(check),
          showErrors: 'touched',
          onSubmit: (data) => onSubmit?.(data),
        })
      }
    >
      <input name="user" />
      <input name="age" defaultValue="17" />
      <Messages errors={errors} />
      <output>{formError ?? (isValid ? 'Ready' : 'Not ready')}</output>
    </form>
  );
}

const status = () => screen.getByRole('status').textContent;
/** Yup answers in a later microtask, whatever its schema holds. */
const settled = (action: () => unknown) =>
  act(async () => {
    action();
    await settle();
  });

for (const [library, build] of libraries) {
  test(`${library}: errors show while typing and on submit, and valid data is the schema's output`, async () => {
    const onSubmit = vi.fn();
    show(<SignUp build={build} check={() => true} onSubmit={onSubmit} />);
    await user.type(control('user'), ' ab');
    expect(shown()).toEqual({ user: 'Too short' });
    await settled(submit);
    expect(shown()).toEqual({ user: 'Too short', age: 'Too young' });
    await user.type(control('user'), 'c ');
    await user.type(control('age'), '{Backspace}8');
    expect([shown(), status()]).toEqual([{}, 'Ready']);
    await settled(submit);
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ user: 'abc', age: 18 });
    expect([onPage(), shown(), status()]).toEqual([{ user: '', age: '17' }, {}, 'Not ready']);
  });

  test(`${library}: an issue with no path blocks as formError and keeps the text`, async () => {
    const onSubmit = vi.fn();
    show(<SignUp build={build} check={() => true} onSubmit={onSubmit} />);
    await settled(() => {
      fill('user', 'root');
      fill('age', '30');
      submit();
    });
    expect([status(), onPage()]).toEqual(['Not allowed', { user: 'root', age: '30' }]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test(`${library}: an async refinement in an inline schema runs once per event and holds the submit`, async () => {
    const check = vi.fn(async (name: string) => name !== 'taken');
    const onSubmit = vi.fn();
    show(<SignUp build={build} check={check} onSubmit={onSubmit} />);
    await settled(() => fill('age', '30'));
    check.mockClear();
    await settled(() => fill('user', 'taken'));
    expect(shown()).toEqual({ user: 'Taken' });
    expect(check).toHaveBeenCalledOnce();
    await settled(submit);
    expect(check).toHaveBeenCalledTimes(2);
    expect(onSubmit).not.toHaveBeenCalled();
    await settled(() => {
      fill('user', 'free');
      submit();
    });
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ user: 'free', age: 30 });
  });

  test(`${library}: a refinement that throws fails closed`, async () => {
    const onSubmit = vi.fn();
    show(
      <SignUp
        build={build}
        check={(name) => name !== 'boom' || JSON.parse('{')}
        onSubmit={onSubmit}
      />,
    );
    await settled(() => {
      fill('user', 'boom');
      fill('age', '30');
      submit();
    });
    expect(takeReports()).toContain('SyntaxError');
    expect(status()).toContain('went wrong');
    expect(onSubmit).not.toHaveBeenCalled();
  });
}

test.each([
  ['Zod 4', zodResolver(z.object({ a: z.string().min(3, 'Short') }))],
  ['Zod 3', zodResolver(z3.object({ a: z3.string().min(3, 'Short') }))],
])('%s: a sync schema answers before fireEvent returns', (_, resolver) => {
  const { sent } = showForm(<input name="a" />, { resolver });
  fill('a', 'x');
  expect(shown()).toEqual({ a: 'Short' });
  fill('a', 'xyz');
  submit();
  expect([sent, onPage()]).toEqual([[{ a: 'xyz' }], { a: '' }]);
});

const atLeast = (length: number) => ({
  resolver: zodResolver(z.object({ a: z.string().min(length, `At least ${length}`) })),
});

test('a schema that is swapped for a stricter one judges the next event and the next submit', () => {
  const { update, sent } = showForm(<input name="a" />, atLeast(1));
  fill('a', 'x');
  update(atLeast(5));
  submit();
  expect([shown(), sent]).toEqual([{ a: 'At least 5' }, []]);
  update(atLeast(2));
  fill('a', 'xy');
  expect(shown()).toEqual({});
});

function Steps({ schemas }: { schemas: Config[] }) {
  const [step, setStep] = useState(0);
  const { refValidation, isValid } = useRapidForm(schemas[step]);
  return (
    <form ref={refValidation}>
      <input name="a" defaultValue="xy" />
      <button type="button" onClick={() => setStep(step + 1)}>
        Next
      </button>
      <output>{String(isValid)}</output>
    </form>
  );
}

test('isValid follows a switch between schemas that are defined once', () => {
  show(<Steps schemas={[atLeast(1), atLeast(5), atLeast(2)]} />);
  const seen = [status()];
  for (const _ of [1, 2]) {
    press('Next');
    seen.push(status());
  }
  expect(seen).toEqual(['true', 'false', 'true']);
});

function Checking({ check }: { check: Check }) {
  const { refValidation, isValidating } = useRapidForm({
    resolver: zodResolver(z.object({ a: z.string().refine(check) })),
  });
  return (
    <form ref={refValidation} aria-busy={isValidating}>
      <input name="a" />
    </form>
  );
}

test('an inline schema is not run again by the render that its first event causes', async () => {
  const check = vi.fn(async () => true);
  show(<Checking check={check} />);
  fill('a', 'x');
  await act(settle);
  expect(check).toHaveBeenCalledOnce();
});
