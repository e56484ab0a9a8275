import { expect, test } from 'vitest';
import { mount } from './mount';
import { control, fill, submit } from './page';
import { settle, slow } from './slow';

const show = (value: unknown) => JSON.stringify(value);

test("a group's rule gets the nested value, and its error blocks under the group's key", () => {
  const { shown, sent } = mount(
    '<input name="jobs[0].title" value="x"><input name="jobs.1.title" value="y"><input name="home.city" value="z">',
    {
      validations: { jobs: show, home: { validation: ({ value }) => show(value) } },
    },
  );
  submit();
  expect(shown()).toEqual({ jobs: '[{"title":"x"},{"title":"y"}]', home: '{"city":"z"}' });
  expect(sent).toEqual([]);
});

test("an edit beneath a group raises and clears the group's error", () => {
  const { shown } = mount('<input name="range.from" value="5"><input name="range.to">', {
    validations: {
      range: (value) => {
        const { from, to } = Object(value);
        return +to < +from && 'Backwards';
      },
    },
  });
  fill('range.to', '1');
  expect(shown()).toEqual({ range: 'Backwards' });
  fill('range.from', '0');
  expect(shown()).toEqual({});
});

test('a key with only rules beneath it is a list with no rows', () => {
  const { shown } = mount('', { validations: { jobs: show, 'jobs.*.title': { required: true } } });
  submit();
  expect(shown()).toEqual({ jobs: '[]' });
});

test('a starred key makes a group of each row', () => {
  const { shown } = mount('<input name="r.0.a" value="x"><input name="r.1.a" value="y">', {
    validations: { 'r.*': show },
  });
  submit();
  expect(shown()).toEqual({ 'r.0': '{"a":"x"}', 'r.1': '{"a":"y"}' });
});

test('a validated group is judged again as rows come and go', async () => {
  const { shown, add } = mount('', {
    validations: { r: (rows) => !rows.length && 'Add one', 'r.*': {} },
  });
  submit();
  add('<input name="r.0">');
  await settle();
  expect(shown()).toEqual({});
  control('r.0').remove();
  await settle();
  expect(shown()).toEqual({ r: 'Add one' });
});

test("a group's error goes with the last of its fields", async () => {
  const { state, sent } = mount('<input name="home.city">', { validations: { home: () => 'No' } });
  submit();
  control('home.city').remove();
  await settle();
  expect(state().errors).toEqual({});
  submit();
  expect(sent).toHaveLength(1);
});

test("a row's group error follows the row when rows are renumbered", async () => {
  const { shown } = mount('<input name="r.0.a" value="ok"><input name="r.1.a" value="bad">', {
    validations: { 'r.*': (row) => Object(row).a === 'bad' && 'Bad row' },
  });
  fill('r.1.a', 'bad');
  expect(shown()).toEqual({ 'r.1': 'Bad row' });
  control('r.0.a').remove();
  control('r.1.a').name = 'r.0.a';
  await settle();
  expect(shown()).toEqual({ 'r.0': 'Bad row' });
});

test('a group leaves out disabled fields, and is no value itself', () => {
  const { shown, values } = mount('<input name="g.a" value="x"><input name="g.b" disabled>', {
    validations: { g: show },
  });
  submit();
  expect(shown()).toEqual({ g: '{"a":"x"}' });
  expect(Object.keys(values())).toEqual(['g.a', 'g.b']);
});

test("a group's async answer is not reused once a row has gone", async () => {
  const check = slow();
  const { sent } = mount('<input name="r.0" value="x"><input name="r.1">', {
    validations: { r: check.run },
  });
  fill('r.1', 'y');
  await check.answer(null);
  control('r.1').remove();
  submit();
  expect(check.inputs()).toEqual([['x', 'y'], ['x']]);
  expect(sent).toEqual([]);
});

test('required on a group asks for one of its fields', () => {
  const { shown, state } = mount('<input name="contact.phone"><input name="contact.email">', {
    validations: { contact: { required: true } },
  });
  submit();
  expect([shown(), state().numberOfRequiredFields]).toEqual([
    { contact: 'This field is required' },
    1,
  ]);
  fill('contact.email', 'x');
  expect(shown()).toEqual({});
});
