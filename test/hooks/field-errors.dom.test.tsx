import { useField } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fill } from '../core/page';
import { showEditor } from './editing';

function Password(attributes) {
  const { errors } = useField('password');
  return (
    <>
      <input name="password" {...attributes} />
      <output>{errors.join('|')}</output>
    </>
  );
}

const listed = () => document.querySelector('output').textContent;

test("a field's errors list every message of the schema, and follow each edit", () => {
  const password = z.string().min(4, 'Short').regex(/\d/, 'No digit');
  showEditor(<Password />, { resolver: zodResolver(z.object({ password })) });
  expect(listed()).toBe('');
  fill('password', 'a');
  expect(listed()).toBe('Short|No digit');
  fill('password', 'a1');
  expect(listed()).toBe('Short');
  fill('password', 'abc1');
  expect(listed()).toBe('');
});

test("a field's errors list every constraint that it fails", () => {
  showEditor(<Password minLength={4} pattern="[0-9]+" />);
  fill('password', 'a');
  expect(listed()).toBe('Use at least 4 characters|Match the requested format');
});
