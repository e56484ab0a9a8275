const ACTIONS = {
  keep: 'Keystroke, same verdict',
  own: 'The same, unseen by React',
  flip: 'Keystroke, new verdict',
  mount: 'Mount',
  submit: 'Submit',
};
const US = 'rapid-form';
export const VIRTUAL_ROWS = [100, 1000, 10_000];

/**
 * @param {number[]} values
 * @returns {number}
 */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * @param {number} value
 * @returns {string}
 */
function format(value) {
  if (Number.isNaN(value)) return '';
  return value >= 100
    ? Math.round(value).toLocaleString('en')
    : value.toPrecision(value < 0.1 ? 2 : 3);
}

/**
 * @param {string[]} head
 * @param {string[][]} rows
 * @returns {string}
 */
function table(head, rows) {
  const rule = head.map((_, column) => (column ? '--:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/**
 * The medians, and the ratios that the project holds itself to, as Markdown.
 * @param {Map<string, Map<string, number[]>>} samples
 * @param {string[]} contenders
 * @param {string[]} peers
 * @returns {string}
 */
export function report(samples, contenders, peers) {
  const of = (measure, contender = US) => median(samples.get(measure)?.get(contender) ?? []);
  const line = (label, measure) => [label, ...contenders.map((name) => format(of(measure, name)))];
  const sizes = [...samples.keys()].flatMap(
    (measure) => measure.match(/^mount rule (\d+)/)?.[1] ?? [],
  );

  const tables = sizes.map((size) => {
    const rows = Object.entries(ACTIONS).flatMap(([action, label]) => [
      line(`${label}, rules`, `${action} rule ${size}`),
      line(`${label}, Zod`, `${action} zod ${size}`),
    ]);
    if (size === '1000') {
      rows.push(line('Add a row', 'add row 1000'), line('Remove a row', 'remove row 1000'));
      rows.push(line('Heap, MB', 'memory 1000'));
    }
    return table([`${size} fields, ms`, ...contenders], rows);
  });

  const ratio = (value, base) => (value / base ? (value / base).toFixed(2) : '');
  const bestPeer = (measure) => Math.min(...peers.map((peer) => of(measure, peer)));
  const ratios = Object.entries(ACTIONS).flatMap(([action, label]) =>
    ['rule', 'zod'].map((mode) => {
      const measure = `${action} ${mode} 1000`;
      const bases = [bestPeer(measure), of(measure, 'floor'), of(`${action} ${mode} 10`)];
      return [
        `${label}, ${mode === 'zod' ? 'Zod' : 'rules'}`,
        ...bases.map((base) => ratio(of(measure), base)),
      ];
    }),
  );
  const growth = [
    ['Mount', 'mount growth'],
    ['Submit', 'submit growth'],
    ['Heap', 'memory'],
  ].map(([label, measure]) => [
    label,
    ...[US, 'floor'].map((name) =>
      ratio(of(`${measure} 10000`, name), of(`${measure} 1000`, name)),
    ),
  ]);

  const controlling = [US, 'react-hook-form'];
  const widgets = [
    ['Mount', 'mount'],
    ['A change', 'keep'],
  ].map(([label, action]) => [
    label,
    ...controlling.map((name) => format(of(`${action} widgets`, name))),
  ]);
  const virtual = [
    ['Keystroke, ms', 'keep'],
    ['Mount, ms', 'mount'],
    ['Submit, ms', 'submit'],
    ['Heap, MB', 'memory'],
  ].map(([label, action]) => [
    label,
    ...VIRTUAL_ROWS.map((size) => format(of(`${action} virtual ${size}`))),
  ]);

  return [
    ...tables,
    table(['200 widgets, ms', ...controlling], widgets),
    table(['Rows in a virtual list', ...VIRTUAL_ROWS.map(format)], virtual),
    table([`${US} at 1000 fields`, '÷ best peer', '÷ floor', '÷ own at 10'], ratios),
    table(['10000 ÷ 1000 fields', US, 'floor'], growth),
  ].join('\n\n');
}
