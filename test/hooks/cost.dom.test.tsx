import { useRapidForm } from 'rapid-form';
import { memo } from 'react';
import { expect, test, vi } from 'vitest';
import { countListeners, countReads } from '../core/counters';
import { fill, REQUIRED } from '../core/page';
import { slow } from '../core/slow';
import { Messages, show, shown } from './show';

const Fields = memo(function Fields({ count }: { count: number }) {
  const names = Array.from({ length: count }, (_, index) => `r.${index}`);
  return names.map((name) => <input key={name} name={name} />);
});

function Owner({
  count,
  turn,
  check,
}: {
  count: number;
  turn: number;
  check?(signal: AbortSignal): unknown;
}) {
  const { refValidation, errors } = useRapidForm();
  return (
    <form
      data-turn={turn}
      ref={(ref) =>
        refValidation(ref, {
          defaultValues: { r: [''] },
          validations: {
            'r.*': { required: turn >= 0 },
            'r.1': { validation: ({ signal }) => check?.(signal) },
            'r.2': { debounce: 500, validation: () => true },
          },
        })
      }
    >
      <Fields count={count} />
      <input name="inline" type="text" />
      <Messages errors={errors} />
    </form>
  );
}

test("a render of the form's owner scans nothing, reads no value and adds no listener", () => {
  const { rerender } = show(<Owner count={50} turn={0} />);
  const count = countListeners();
  expect(countReads(() => rerender(<Owner count={50} turn={1} />))).toEqual({
    values: 0,
    scans: 0,
  });
  expect(count().added).toBe(0);
});

test('a keystroke that flips a verdict, and so renders the owner, scans nothing', () => {
  show(<Owner count={50} turn={0} />);
  expect(countReads(() => fill('r.5', ' ')).scans).toBe(0);
  expect(shown()).toEqual({ 'r.5': REQUIRED });
});

test('an unmount releases every listener, observer, timer and pending check', () => {
  const check = slow<AbortSignal>();
  const { rerender } = show(null);
  vi.useFakeTimers();
  const listeners = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  const observers = [
    vi.spyOn(MutationObserver.prototype, 'observe'),
    vi.spyOn(MutationObserver.prototype, 'disconnect'),
  ];
  rerender(<Owner count={3} turn={0} check={check.run} />);
  fill('r.1', 'x');
  fill('r.2', 'x');
  rerender(null);
  for (const [start, stop] of [listeners, observers]) {
    expect(start).toHaveBeenCalled();
    expect(stop).toHaveBeenCalledTimes(start.mock.calls.length);
  }
  expect(vi.getTimerCount()).toBe(0);
  expect(check.inputs().map((signal) => signal.aborted)).toEqual([true]);
});
