import { createForm } from 'rapid-form/dom';
import { expect, test, vi } from 'vitest';
import { countListeners, countReads } from './counters';
import { mount, place } from './mount';
import { fill, submit } from './page';
import { settle } from './slow';

const rows = (count: number) =>
  Array.from({ length: count }, (_, index) => `<input name="r.${index}" required>`).join('');

test('a keystroke reads as many values and runs as many rules at 300 fields as at 10', () => {
  const [small, large] = [10, 300].map((count) => {
    const rule = vi.fn((value, values) => value === values['r.0'] && 'Same');
    const { store, form, state } = mount(rows(count), { validations: { 'r.*': rule } });
    store.subscribe(() => state().isValid);
    submit();
    rule.mockClear();
    const reads = countReads(() => fill('r.5', 'x'));
    form.remove();
    store.detach();
    return { ...reads, rules: rule.mock.calls.length };
  });
  expect(small).toMatchObject({ scans: 0, rules: 1 });
  expect(small?.values).toBeGreaterThan(0);
  expect(large).toEqual(small);
});

test('a change elsewhere on the page costs no scan', async () => {
  const { form } = mount(rows(10));
  await settle();
  const scans = vi.spyOn(form.constructor.prototype, 'elements', 'get');
  place('<input name="other">');
  form.append(document.createElement('p'));
  await settle();
  expect(scans).not.toHaveBeenCalled();
});

test('the number of listeners does not grow with the fields, and a detach leaves none', () => {
  const forms = [place(rows(10)), place(rows(300))];
  // jsdom's selector engine adds listeners of its own when it is first used.
  document.body.matches(':disabled');
  const count = countListeners();
  const [small, both] = forms.map((form) => {
    const store = createForm();
    store.attach(form);
    store.detach();
    return count().added;
  });
  expect(small).toBeGreaterThan(0);
  expect(count()).toEqual({ added: 2 * (small ?? 0), left: 0 });
  expect(both).toBe(count().added);
});

test('a detach leaves no timer behind', () => {
  vi.useFakeTimers();
  const { store } = mount(rows(1), {
    combine: true,
    debounce: 100,
    resolver: () => ({}),
    validations: { 'r.0': { debounce: 500, validation: () => true } },
  });
  fill('r.0', 'x');
  vi.advanceTimersByTime(100);
  fill('r.0', 'xy');
  expect(vi.getTimerCount()).toBeGreaterThan(0);
  store.detach();
  expect(vi.getTimerCount()).toBe(0);
});
