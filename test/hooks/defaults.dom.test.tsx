import { act, screen } from '@testing-library/react';
import { useFormContext, useRapidForm } from 'rapid-form';
import { useEffect } from 'react';
import { expect, test } from 'vitest';
import { control, fill, submit, user } from '../core/page';
import { settle } from '../core/slow';
import { Messages, onPage, show, showForm } from './show';

function Profile({ record, countries = ['no', 'it'] }: { record?: object; countries?: string[] }) {
  const { refValidation, isDirty, reset, errors } = useRapidForm({
    defaultValues: { ...record },
    onSubmit() {},
  });
  return (
    <form ref={refValidation}>
      <input name="name" maxLength={9} />
      <input name="nick" defaultValue="markup" />
      <textarea name="bio" />
      <input name="news" type="checkbox" />
      <select name="country">
        {countries.map((code) => (
          <option key={code}>{code}</option>
        ))}
      </select>
      <button type="button" onClick={reset}>
        Undo
      </button>
      <output>{isDirty ? 'Dirty' : 'Clean'}</output>
      <Messages errors={errors} />
    </form>
  );
}

const status = () => screen.getByRole('status').textContent;
const record = { name: 'Ada', nick: 'ada', bio: 'Hi', news: true, country: 'it' };
const loaded = { ...record, news: 'on' };
const empty = { name: '', nick: 'markup', bio: '', country: 'no' };

test('one component serves create and edit, as the record comes and goes', () => {
  const { rerender } = show(<Profile />);
  expect(onPage()).toEqual(empty);
  rerender(<Profile record={record} />);
  expect([onPage(), status()]).toEqual([loaded, 'Clean']);
  rerender(<Profile />);
  expect([onPage(), status()]).toEqual([empty, 'Clean']);
});

test('a record that arrives while the person types leaves that field alone', async () => {
  const { rerender } = show(<Profile />);
  await user.type(control('name'), 'Gr');
  rerender(<Profile record={record} />);
  await user.keyboard('ace');
  expect([onPage(), status()]).toEqual([{ ...loaded, name: 'Grace' }, 'Dirty']);
});

test.each([
  ['reset as a click handler', () => user.click(screen.getByText('Undo'))],
  ['a valid submit', submit],
])('%s returns to the newest record, which later renders leave in place', async (_, reset) => {
  const { rerender } = show(<Profile record={{ name: 'Old' }} />);
  fill('name', 'Mine');
  rerender(<Profile record={record} />);
  await reset();
  rerender(<Profile record={{ ...record }} countries={['no', 'it', 'fr']} />);
  await act(settle);
  expect([onPage(), status()]).toEqual([loaded, 'Clean']);
});

test('a default waits for options that a later render brings', () => {
  const { rerender } = show(<Profile record={record} countries={[]} />);
  rerender(<Profile record={record} />);
  expect([control('country').value, status()]).toEqual(['it', 'Clean']);
});

test('options that arrive for a select with no default do not make the form dirty', () => {
  const { rerender } = show(<Profile countries={[]} />);
  rerender(<Profile />);
  expect([control('country').value, status()]).toEqual(['no', 'Clean']);
});

test('a field that a later render adds gets its default at once', () => {
  const { update } = showForm(null, { defaultValues: { a: 'x' } });
  update(undefined, <input name="a" />);
  expect(onPage()).toEqual({ a: 'x' });
});

test('a defaultValue attribute that changes is followed until the field is edited', () => {
  const { update, hook } = showForm(<input name="a" defaultValue="" />);
  update({}, <input name="a" defaultValue="x" />);
  fill('a', 'mine');
  update({}, <input name="a" defaultValue="y" />);
  expect(onPage()).toEqual({ a: 'mine' });
  act(() => hook().reset());
  expect([onPage(), hook().isDirty]).toEqual([{ a: 'y' }, false]);
});

function SetsOnMount() {
  const { setValue } = useFormContext();
  useEffect(() => setValue('a', 'x'), [setValue]);
  return <input name="a" />;
}

test("setValue works from a child's mount effect, and wins over the default", () => {
  showForm(<SetsOnMount />, { defaultValues: { a: 'default' } });
  expect(onPage()).toEqual({ a: 'x' });
});

function Keyed({ step }: { step: string }) {
  return <input name={step} />;
}

test('an unedited input that React reuses under another name gets the default of that name', () => {
  const { update } = showForm(<Keyed step="first" />, {
    defaultValues: { first: '1', second: '2' },
  });
  update(undefined, <Keyed step="second" />);
  expect(onPage()).toEqual({ second: '2' });
});

test('a second input that shares a name gets its default', () => {
  const config = { defaultValues: { tags: ['a', 'b'] } };
  const tags = (...keys: string[]) => keys.map((key) => <input key={key} name="tags[]" />);
  const form = showForm(tags('first'), config);
  form.update(config, tags('first', 'second'));
  expect(control('tags[]', 1).value).toBe('b');
});

test('an unedited input reused under a name that differs by a digit gets its default', () => {
  const config = { defaultValues: { step1: { note: 'one' }, step2: { note: 'two' } } };
  const form = showForm(<input name="step1.note" />, config);
  form.update(config, <input name="step2.note" />);
  expect(onPage()).toEqual({ 'step2.note': 'two' });
});
