import type { Config } from 'rapid-form';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { guardConsole } from '../core/console-guard';
import { Profile } from './profile';

function toHtml(config?: Config) {
  guardConsole();
  return renderToString(<Profile config={config} />);
}

test("with no DOM, a form renders as plain HTML that keeps the browser's own validation", () => {
  const html = toHtml();
  expect(typeof document).toBe('undefined');
  expect(html).toContain('required=""');
  expect(html).toContain('data-valid="false"');
  expect(html).not.toMatch(/novalidate|<p/i);
});

test('no rule and no resolver runs on the server', () => {
  const judge = vi.fn();
  toHtml({ combine: true, resolver: judge, validations: { name: judge } });
  expect(judge).not.toHaveBeenCalled();
});

test("only a defaultValue attribute puts a value into the HTML, and a list's rows are there", () => {
  const html = toHtml({ defaultValues: { name: 'Ada', tags: ['x', 'y'] } });
  expect(html).toContain('value="Oslo"');
  expect(html).toContain('name="tags.1" value="y"');
  expect(html).not.toContain('Ada');
});

test("a result's errors are in the HTML, and not in the next request's", () => {
  const html = toHtml({
    result: { errors: { name: 'Taken', city: 'Unknown' }, formError: 'Sorry' },
  });
  expect(html).toMatch(/Taken.*Unknown.*Sorry/);
  expect(toHtml()).not.toContain('<p');
});
