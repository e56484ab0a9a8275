import { act, fireEvent } from '@testing-library/react';
import type { Config } from 'rapid-form';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { guardConsole } from '../core/console-guard';
import { control, fill, submit } from '../core/page';
import { settle } from '../core/slow';
import { Profile } from './profile';
import { onPage, show, shown } from './show';

/** Puts the server's HTML on the page, and returns the way to hydrate it. */
function serve(config?: Config) {
  guardConsole();
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Profile config={config} />);
  return () => show(<Profile config={config} />, { container, hydrate: true });
}

test('a hydrated form takes its defaults and validates', () => {
  const onSubmit = vi.fn();
  serve({ defaultValues: { name: 'Al', size: 'M', tags: ['x'] }, onSubmit })();
  expect(onPage()).toEqual({ name: 'Al', city: 'Oslo', size: 'M', 'tags.0': 'x' });
  submit();
  expect(shown()).toHaveProperty('name');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('what was entered before hydration stands against the defaults', () => {
  const hydrate = serve({
    defaultValues: { name: 'Ada', city: 'Rome', news: false, size: 'M', tags: ['x'] },
  });
  fill('name', 'Grace');
  fill('city', '');
  fill('tags.0', 'mine');
  fill('size', 'L');
  fireEvent.click(control('news'));
  hydrate();
  expect(onPage()).toEqual({ name: 'Grace', city: '', news: 'on', size: 'L', 'tags.0': 'mine' });
  expect(document.forms[0]?.dataset.valid).toBe('true');
});

test("a result's errors survive hydration, each until its field is edited", async () => {
  serve({
    defaultValues: { name: 'Ada' },
    result: { errors: { name: 'Taken', city: 'Unknown' }, formError: 'Sorry' },
  })();
  await act(settle);
  expect(shown()).toEqual({ name: 'Taken', city: 'Unknown', '': 'Sorry' });
  fill('city', 'Rome');
  expect(shown()).toEqual({ name: 'Taken', '': 'Sorry' });
});

test('a successful result in the HTML does not wipe what was typed before hydration', () => {
  const hydrate = serve({ result: { success: true } });
  fill('name', 'Grace');
  hydrate();
  expect(control('name').value).toBe('Grace');
});
