// For a long run: RECORD_RUNS=5000 RECORD_SEED=2 npx vitest run --project jsdom test/records/untouched
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { createForm } from 'rapid-form/dom';
import { expect, test } from 'vitest';
import { guardConsole } from '../core/console-guard';
import { control, fill } from '../core/page';
import { CHOICES, cases, leavesOf } from './random-records';
import { libraries, schemaOf } from './schemas';

const numRuns = Number(process.env.RECORD_RUNS ?? 60);
const seed = Number(process.env.RECORD_SEED ?? 1);

const input = (type) => (attributes) => `<input type="${type}" ${attributes}>`;
const select = (options) => (attributes) =>
  `<select ${attributes}>${options.map((option) => `<option>${option}</option>`).join('')}</select>`;
const boxes = (type, values) => (attributes) =>
  values.map((value) => `<input type="${type}" value="${value}" ${attributes}>`).join('');

/** For each kind: its usual control, one too coarse for most values, and an edit with its result. */
const kinds = {
  string: {
    plain: (attributes) => `<textarea ${attributes}></textarea>`,
    coarse: input('text'),
    edit({ name }) {
      fill(name, 'edited');
      return 'edited';
    },
  },
  number: {
    plain: input('text'),
    coarse: select([1, 2]),
    edit({ name }) {
      fill(name, '4242.5');
      return 4242.5;
    },
  },
  boolean: {
    plain: input('checkbox'),
    coarse: boxes('radio', ['true']),
    edit({ name, value }) {
      fireEvent.click(control(name));
      return !value;
    },
  },
  date: {
    plain: input('date'),
    coarse: input('month'),
    edit({ name }) {
      fill(name, '2099-01-02');
      return new Date('2099-01-02');
    },
  },
  choice: {
    plain: boxes('radio', CHOICES),
    coarse: select(['a']),
    edit({ name, value }) {
      const index = value === 'a' ? 1 : 0;
      fireEvent.click(control(name, index));
      return CHOICES[index];
    },
  },
  choices: {
    plain: boxes('checkbox', CHOICES),
    coarse: boxes('checkbox', ['a', 'b']),
    edit({ name, value }) {
      fireEvent.click(control(name));
      return CHOICES.filter((choice) => (value ?? []).includes(choice) !== (choice === 'a'));
    },
  },
};

function markupOf({ kind, markup, name }) {
  if (markup === 'missing') return '';
  const build = kinds[kind][markup === 'coarse' ? 'coarse' : 'plain'];
  return `<p class="${markup}">${build(`name="${name}"${markup === 'disabled' ? ' disabled' : ''}`)}</p>`;
}

function withValue(within, [key, ...rest], value) {
  const member = rest.length > 0 ? withValue(within[key], rest, value) : value;
  return Array.isArray(within) ? within.with(key, member) : { ...within, [key]: member };
}

async function editOneField(library, { tree, record, pick }) {
  const leaves = leavesOf(tree, record);
  const editable = leaves.filter(({ markup, isVoid }) => markup === 'plain' && !isVoid);
  const target = editable[pick % editable.length];
  const before = fc.stringify(record);
  const saves = [];
  const store = createForm({
    resolver: library.adapter(schemaOf(library, tree)),
    record,
    onSubmit: (data, { changed }) => void saves.push({ data, changed }),
  });
  document.body.innerHTML = `<form>${leaves.map(markupOf).join('')}</form>`;
  store.attach(document.forms[0]);
  try {
    for (const paragraph of document.querySelectorAll('.removed')) paragraph.remove();
    const data = withValue(record, target.path, kinds[target.kind].edit(target));
    const [key] = target.path;
    // The second save shows that the first one's baseline lost nothing either.
    await store.submit();
    await store.submit();
    const refusals = Object.values(store.getState().errors).filter(({ isInvalid }) => isInvalid);
    expect({ refusals, saves }).toEqual({
      refusals: [],
      saves: [
        { data, changed: { [key]: data[key] } },
        { data, changed: {} },
      ],
    });
    expect(fc.stringify(record)).toBe(before);
  } finally {
    store.detach();
    document.body.innerHTML = '';
  }
}

test.for(Object.keys(libraries))(
  'editing one field and saving changes that field and nothing else, with %s',
  { timeout: 30_000 + numRuns * 200 },
  async (name) => {
    guardConsole();
    await fc.assert(
      fc.asyncProperty(cases, (one) => editOneField(libraries[name], one)),
      { numRuns, seed },
    );
  },
);
