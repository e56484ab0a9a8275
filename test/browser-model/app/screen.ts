// Reads what a person would see, from the markup alone.
import type { Report, Shown } from '../journal';

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];

function textIn(wrapper: Element): string {
  const face = wrapper.querySelector('[role=switch], [role=combobox]');
  if (face) return face.getAttribute('aria-checked') ?? face.textContent;
  const control = wrapper.querySelector('input, textarea, select') as HTMLInputElement;
  if (control.type === 'checkbox') return String(control.checked);
  if (control.type !== 'radio') return control.value;
  return wrapper.querySelector<HTMLInputElement>(':checked')?.value ?? '';
}

export function readShown(): Shown | undefined {
  if (!document.querySelector('form')) return undefined;
  const shown: Shown = { fields: {}, states: {}, rows: [] };
  for (const wrapper of all('[data-field]')) {
    const { field = '', state } = wrapper.dataset;
    // Nothing reaches a disabled widget, so what it shows counts only once it is enabled again.
    if (wrapper.querySelector('[role]:disabled ~ [aria-hidden]')) continue;
    shown.fields[field] = textIn(wrapper);
    if (state !== undefined) shown.states[field] = state;
  }
  for (const row of all('[data-row]')) {
    const [title, role] = [...row.querySelectorAll('[data-cell]')].map(textIn);
    shown.rows.push({ item: Number(row.dataset.row) || undefined, title, role });
  }
  return shown;
}

export function readSpots(): Report['spots'] {
  const spots = {};
  for (const element of all('[data-spot]')) {
    if (((element as HTMLLabelElement).control ?? element).matches(':disabled')) continue;
    const { x, y, width, height } = element.getBoundingClientRect();
    spots[element.dataset.spot as string] = { x: x + width / 2, y: y + height / 2 };
  }
  return spots;
}
