// Random cases. The first choice of each list is the plainest, which is where shrinking leads.
import fc from 'fast-check';
import {
  type Case,
  type Draw,
  type Feature,
  type Field,
  type Form,
  failures,
  isText,
  isWidget,
  keepsValues,
  type Path,
  type Step,
  successes,
} from './case';

/** Repeat a choice to make it likelier. */
const oneOf = <const T>(...choices: T[]) => fc.constantFrom(...choices);
const oneIn = (count: number) =>
  oneOf(...Array.from({ length: count }, (_, at) => at === count - 1));
const record = <T>(shape: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
  fc.record<T>(shape, { noNullPrototype: true });

const fields = (features: Feature[]) =>
  record<Omit<Field, 'name'>>({
    kind: oneOf('text', 'text', 'text', 'textarea', 'select', 'radios', 'box'),
    wiring: oneOf(
      'plain',
      'plain',
      'plain',
      'controlled',
      'controlled',
      ...(features.includes('namedWidgets') ? (['named'] as const) : []),
      ...(features.includes('useControl') ? (['hook'] as const) : []),
    ),
    check: oneOf(
      'none',
      'none',
      'requiredAttribute',
      'pattern',
      'requiredRule',
      'rule',
      'asyncRule',
      'asyncRule',
    ),
    isConditional: oneIn(4),
    isLockable: oneIn(4),
  });

const widgetKinds = {
  named: { text: 'select', textarea: 'box', radios: 'select' },
  hook: { textarea: 'box', radios: 'select' },
};

/** Names a field, and takes away what its kind and its wiring cannot have. */
function complete(drawn: Omit<Field, 'name'>, index: number): Field {
  const kind = widgetKinds[drawn.wiring]?.[drawn.kind] ?? drawn.kind;
  const field = { name: `${isText({ kind }) ? 'text' : kind}${index}`, ...drawn, kind };
  if (field.check === 'pattern' && (kind !== 'text' || isWidget(field))) field.check = 'rule';
  if (field.check === 'requiredAttribute' && field.wiring === 'hook') field.check = 'requiredRule';
  if (isWidget(field)) field.isLockable = false;
  return field;
}

const forms = (path: Path, features: Feature[]) =>
  record<Form>({
    path: fc.constant(path),
    fields: fc
      .array(fields(features), { minLength: 1, maxLength: 5 })
      .map((all) => all.map(complete)),
    list: oneOf('absent', 'absent', 'absent', 'none', 'rule', 'asyncRule'),
    judge: oneOf('rules', 'rules', 'rules', 'resolver', 'asyncResolver', 'schema', 'schema'),
    memory: oneOf(
      'none',
      'none',
      ...(['keepValues', 'record'] as const).filter((one) => features.includes(one)),
    ),
    checksWait: oneIn(2),
    hasDeps: oneIn(3),
    eventType: oneOf('input', 'input', 'blur', 'change', 'submit'),
    keepsText: oneIn(5),
    whileSaving: path === 'handler' ? oneOf('open', 'open', 'disabled', 'spinner') : oneOf('open'),
    configInRef: oneIn(4),
    readsIsValid: oneIn(2),
    strictMode: oneIn(4),
    isLite: features.includes('lite') && !/router|Result/.test(path) ? oneIn(5) : oneOf(false),
  })
    // What a schema makes up for a field that is not kept is the adapters' business.
    .map(
      (form): Form =>
        form.judge === 'schema' && !keepsValues(form) ? { ...form, judge: 'rules' } : form,
    );

const items = record({
  id: oneOf(1, 2, 3),
  title: oneOf('cook', 'pilot', 'nurse'),
  role: oneOf('p', 'q', ''),
});

const draws = fc.option(
  record<Draw>({
    id: oneOf(1, 1, 1, 2),
    picks: fc.array(oneOf(0, 0, 0, 1, 1, 1, 2, 3, 4), { minLength: 5, maxLength: 5 }),
    rows: fc.uniqueArray(items, { maxLength: 3, selector: ({ id }) => id }),
  }),
  { freq: 4 },
);

const index = fc.nat(11);
const outcomes = [...successes, ...successes, ...failures];

function step<Do extends Step['do']>(
  weight: number,
  name: Do,
  shape: { [K in Exclude<keyof Extract<Step, { do: Do }>, 'do'>]: fc.Arbitrary<unknown> },
) {
  return { weight, arbitrary: record({ do: fc.constant(name), ...shape }) as fc.Arbitrary<Step> };
}

const steps = fc.oneof(
  step(10, 'edit', {
    at: index,
    pick: index,
    by: oneOf('typing', 'typing', 'typing', 'retyping', 'retyping', 'state', 'setValue'),
  }),
  step(7, 'submit', {
    by: oneOf('click', 'click', 'doubleClick', 'enter', 'heldEnter', 'publish'),
    answer: fc.oneof(oneOf('late'), oneOf(...outcomes)),
  }),
  step(4, 'answer', { at: index, outcome: oneOf(...outcomes) }),
  step(5, 'check', { which: oneOf('all', 'all', 'all', 'all', 'oldest', 'newest', 'throws') }),
  step(3, 'row', { at: index, button: oneOf('down', 'down', 'remove', 'insert', 'append') }),
  step(4, 'toggle', { prop: oneOf('banned', 'isStrict', 'isOpen', 'isLocked') }),
  step(2, 'defaults', { draw: draws }),
  step(1, 'reset', { by: oneOf('button', 'method') }),
  step(1, 'strayResult', {}),
);

/** Takes out of a case what the lite entry lacks. */
function fitToLite(drawn: Case): Case {
  const { form, start } = drawn;
  if (!form.isLite) return drawn;
  const plain = (value: unknown) =>
    ({ saved: 'ok', setValue: 'typing', method: 'button' })[`${value}`] ?? value;
  return {
    steps: drawn.steps
      .filter((one) => one.do !== 'defaults')
      .map(
        (one) =>
          Object.fromEntries(
            Object.entries(one).map(([key, value]) => [key, plain(value)]),
          ) as Step,
      ),
    form: {
      ...form,
      list: 'absent',
      memory: 'none',
      judge: form.judge === 'schema' ? 'rules' : form.judge,
      fields: form.fields.map((field) => (isWidget(field) ? { ...field, wiring: 'plain' } : field)),
    },
    start: { ...start, draw: null },
  };
}

export const cases = (path: Path, features: Feature[]) =>
  fc.noBias(
    record<Case>({
      steps: fc.array(steps, { maxLength: 40, size: 'max' }),
      form: forms(path, features),
      start: record({ draw: draws, isStrict: oneIn(2), isOpen: oneOf(true, true, false) }),
    }).map(fitToLite),
  );
