import { expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle } from './slow';

async function answerWith(answer: unknown) {
  const form = mount('<input name="a"><input name="b">', { onSubmit: async () => answer });
  fill('a', 'typed');
  submit();
  await settle();
  return [control('a').value, form.shown(), form.state().formError];
}

test('a Response that is not ok keeps the input, and says so', async () => {
  expect(await answerWith(new Response('', { status: 500 }))).toEqual([
    'typed',
    {},
    'Something went wrong. Please try again',
  ]);
});

test('a Response that is ok is a success', async () => {
  expect(await answerWith(new Response(''))).toEqual(['', {}, undefined]);
});

test("of a field's list of messages, the first shows", async () => {
  const answer = { errors: { a: ['Taken', 'Short'], b: [] }, formError: [] };
  expect(await answerWith(answer)).toEqual(['typed', { a: 'Taken' }, undefined]);
});

test('empty lists of messages are no failure', async () => {
  expect(await answerWith({ errors: { a: [] } })).toEqual(['', {}, undefined]);
});
