import { zodResolver } from 'rapid-form/resolvers/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { mount } from './mount';
import { control, fill, submit } from './page';

test.for([
  ['Europe/Berlin', '2026-07-01T10:00Z', '2026-07-01T12:00'],
  ['Europe/Berlin', '2026-01-01T23:30Z', '2026-01-02T00:30'],
  ['America/St_Johns', '2026-01-01T02:00Z', '2025-12-31T22:30'],
  [undefined, '2026-07-01T10:00Z', '2026-07-01T10:00'],
] as const)('in the zone %s, the default %s is sent back as it came', ([timeZone, iso, text]) => {
  const onSubmit = vi.fn();
  const record = { at: new Date(iso), day: new Date('2026-07-01') };
  const { store } = mount('<input name="at" type="datetime-local"><input name="day" type="date">', {
    resolver: zodResolver(z.object({ at: z.date(), day: z.date() }), { timeZone }),
    defaultValues: record,
    onSubmit,
  });
  expect([control('at').value, control('day').value]).toEqual([text, '2026-07-01']);
  submit();
  expect(onSubmit.mock.lastCall?.[0]).toEqual(record);
  fill('at', '');
  store.setValue('at', record.at);
  expect(control('at').value).toBe(text);
});

test.for([
  ['', '10:00'],
  ['step="900"', '10:00'],
  ['step="1"', '10:00:23'],
  ['step="0.001"', '10:00:23.456'],
  ['step="any"', '10:00:23.456'],
])('a timestamp is cut to what <input type="time" %s> takes', ([step, text]) => {
  const { sent } = mount(`<input name="at" type="time" ${step}>`, {
    defaultValues: { at: new Date('2026-07-01T10:00:23.456Z') },
  });
  submit();
  expect(sent).toEqual([{ at: text }]);
});

test("a time's step is told in seconds", () => {
  const { shown } = mount('<input name="at" type="time">');
  fill('at', '10:00:23');
  expect(shown()).toEqual({ at: 'Must be in steps of 60 seconds' });
});
