import { describe, expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle } from './slow';

async function answeredWith(answer: unknown) {
  const mounted = mount('<input name="card">', { onSubmit: async () => answer });
  fill('card', '4242');
  submit();
  await settle();
  return mounted.state();
}

test.for([
  { error: 'Declined' },
  { error: new Error('Declined') },
  { data: null, error: { code: 402, message: 'Declined' } },
  { ok: false, error: 'Declined' },
  { ok: false, formError: 'Declined' },
])('the answer %o keeps the text, and says why', async (answer) => {
  expect(await answeredWith(answer)).toMatchObject({ formError: 'Declined', isDirty: true });
  expect(control('card').value).toBe('4242');
});

test.for([{ ok: false }, { error: true }, { error: { code: 402 } }, { error: 402 }])(
  'the answer %o keeps the text, and gives no message that cannot be shown',
  async (answer) => {
    const { formError, isSubmitSuccessful } = await answeredWith(answer);
    expect([control('card').value, isSubmitSuccessful]).toEqual(['4242', false]);
    expect(typeof formError).not.toBe('object');
  },
);

test.for([{ ok: true }, { error: null }, { error: '' }, { data: 1, error: undefined }])(
  'the answer %o is a success',
  async (answer) => {
    expect((await answeredWith(answer)).formError).toBeUndefined();
    expect(control('card').value).toBe('');
  },
);

const ways = {
  setErrors: ({ store }, errors) => store.setErrors(errors),
  result: ({ store }, errors) => store.configure({ result: { errors } }),
  'a handler': ({ store }, errors) => {
    store.configure({ onSubmit: () => ({ errors }) });
    submit();
  },
};

describe.for(Object.keys(ways))('nested errors from %s', (way) => {
  async function given(errors: object) {
    const mounted = mount(`<input name="address.city"><input name="tags[]">
      <input name="jobs[0].title"><input name="jobs[1].title">`);
    fill('address.city', 'Rom');
    ways[way](mounted, errors);
    await settle();
    return mounted;
  }

  test.for([
    [{ address: { city: 'Unknown' } }, { 'address.city': 'Unknown' }],
    [{ address: { city: ['Unknown', 'Short'] } }, { 'address.city': 'Unknown' }],
    [{ jobs: [undefined, { title: 'Vague' }] }, { 'jobs[1].title': 'Vague' }],
    [{ jobs: [{}, { title: ['Vague'] }] }, { 'jobs[1].title': 'Vague' }],
    [
      { jobs: { 0: { title: 'Vague' } }, 'address.city': 'Unknown' },
      { 'jobs[0].title': 'Vague', 'address.city': 'Unknown' },
    ],
  ])('%j land on their fields', async ([errors, expected]) => {
    expect((await given(errors)).shown()).toEqual(expected);
    expect(control('address.city').value).toBe('Rom');
  });

  test('show nothing where every leaf is empty', async () => {
    const { shown, state } = await given({ address: { city: undefined }, jobs: [{}, null] });
    expect([shown(), state().formError]).toEqual([{}, undefined]);
  });

  test('go when their field is edited', async () => {
    const { shown } = await given({ address: { city: 'Unknown' }, jobs: [{ title: 'Vague' }] });
    fill('address.city', 'Rome');
    expect(shown()).toEqual({ 'jobs[0].title': 'Vague' });
  });
});
